// The chapters of prose, warnings and procedures.
import { dosingSystem, figure, reservoir, wheel } from "./figures.js";
import { leaderTable, table } from "./table-styles.js";
import type { Typesetter } from "./typesetter.js";

export function safety(pdf: Typesetter): void {
  pdf.chapter("Safety Practices");
  pdf.heading("1.1 About This Manual");
  pdf.paragraph(
    "This manual describes a machine that does not exist. Every value in it is invented, to show and test a program that reads manuals. Do not service real equipment by it.",
  );
  pdf.paragraph(
    "It covers the models 410, 520, 730 and 940. Where a value differs between them, the heading or the column says which model it is for.",
  );
  pdf.addPage();
  pdf.heading("1.2 Before Any Work");
  pdf.warning("DANGER", "A raised boom can fall and kill. Lower it or fit the boom prop before you go under it.");
  pdf.steps([
    "Park on firm, level ground and lower the boom.",
    "Apply the parking brake, stop the engine and take out the key.",
    "Hang a Do Not Operate tag on the steering wheel.",
    "Chock both sides of one wheel.",
  ]);
}

export function engine(pdf: Typesetter): void {
  pdf.chapter("Engine");
  pdf.heading("3.1 Exhaust Aftertreatment");
  pdf.paragraph(
    "A pump draws diesel exhaust fluid (DEF) from its tank, and the dosing unit sprays it into the exhaust; see Figure 3-1. The line is heated because the fluid freezes in cold weather.",
  );
  figure(pdf, "Figure 3-1. DEF Dosing System", dosingSystem);

  pdf.addPage();
  pdf.heading("3.2 Changing the Engine Oil");
  pdf.warning("CAUTION", "Hot oil scalds. Let the engine cool for 20 minutes before you remove the drain plug.");
  pdf.steps([
    "Put a drain pan under the crankcase and remove the drain plug.",
    "Unscrew the oil filter and wipe its seat clean.",
    "Oil the gasket of the new filter, and turn the filter three quarters of a turn past contact.",
    "Fit the drain plug with a new washer and tighten it to 48 Nm.",
    "Fill the crankcase with the amount given in Section 2.3.3.",
  ]);

  pdf.addPage();
  pdf.heading("3.3 Replacing the DEF Dosing Unit");
  pdf.warning("NOTICE", "Wait three minutes after stopping the engine, so that the pump can empty the line.");
  pdf.steps([
    "Unplug the connector of the dosing unit (item 4 in Figure 3-1).",
    "Release the heated line and cap its end.",
    "Remove the three screws, the dosing unit and its gasket.",
    "Fit the new unit with a new gasket and tighten the screws to 11 Nm.",
    "Connect the line and the plug, then clear the fault codes as Section 6.2 describes.",
  ]);
}

export function hydraulics(pdf: Typesetter): void {
  pdf.chapter("Hydraulic System");
  pdf.heading("4.1 Description");
  pdf.paragraph(
    "One gear pump supplies the boom, the steering and the outriggers. Oil comes back to the reservoir through the return filter. With the boom lowered and retracted, the oil must show in the middle of the sight gauge.",
  );

  pdf.addPage();
  pdf.heading("4.2 Replacing the Return Filter");
  pdf.paragraph("The return filter sits in the top of the reservoir; see Figure 4-1.");
  figure(pdf, "Figure 4-1. Hydraulic Reservoir", reservoir);
  pdf.warning("WARNING", "Relieve hydraulic pressure before opening the reservoir. Escaping oil can pierce the skin.");
  pdf.steps([
    "Make the machine safe as Section 1.2 describes.",
    "Move the joystick through every function five times to empty the accumulator.",
    "Loosen the breather (3) by one turn and wait until the hissing stops.",
    "Clean the top of the reservoir, so that no dirt can fall in.",
    "Remove the four screws of the filter cover (1) evenly; a spring pushes against it.",
    "Lift out the return filter element (2) and let it drain into a pan.",
    "Cut the old element open. Metal flakes in its folds are a sign of pump wear.",
    "Wipe out the filter bowl with a cloth that leaves no lint.",
  ]);
  pdf.addPage();
  pdf.steps(
    [
      "Oil a new O-ring and lay it in the groove of the cover.",
      "Push the new element, part NV-40718, down onto its seat.",
      "Fit the cover and tighten its screws crosswise to 27 Nm.",
      "Close the breather, run the engine for two minutes and look for leaks.",
    ],
    9,
  );

  pdf.addPage();
  pdf.heading("4.3 Pressure Settings");
  table(pdf, {
    caption: "Table 4-1. Relief Valve Settings",
    borders: "grid",
    widths: [142, 80, 90, 90, 90],
    rows: [
      ["Valve", "Test port", "410, 520", "730", "940"],
      ["Main relief", "TP1", "215 bar", "238 bar", "262 bar"],
      ["Steering relief", "TP2", "160 bar", "172 bar", "184 bar"],
      ["Pilot supply", "TP3", "28 bar", "31 bar", "33 bar"],
    ],
  });

  pdf.addPage();
  pdf.heading("4.4 Troubleshooting");
  table(pdf, {
    caption: "Table 4-2. Hydraulic Faults",
    borders: "horizontal",
    widths: [150, 162, 180],
    rows: [
      ["Symptom", "Probable cause", "Remedy"],
      [
        "Boom raises slowly",
        "Main relief valve opens too early",
        "Measure at TP1 and set the valve to the value in Table 4-1.",
      ],
      ["Boom sinks under load", "Lift cylinder seal leaks inside", "Fit a new seal kit to the cylinder."],
      ["Pump whines and oil foams", "Air enters the suction hose", "Tighten the hose clamps and top up the reservoir."],
      ["Oil overheats", "Cooler fins are blocked", "Blow the cooler clean from the fan side."],
    ],
  });
}

export function wheels(pdf: Typesetter): void {
  pdf.chapter("Axles and Wheels");
  pdf.heading("5.1 Fitting a Wheel");
  pdf.warning("WARNING", "A loose wheel can come off. Check the torque again after the first five hours of work.");
  pdf.steps([
    "Clean the faces of the hub and the rim.",
    "Lift the wheel onto the studs and run on the nuts (item 2 in Figure 5-1) by hand.",
    "Tighten the nuts crosswise to the torque in Table 5-1.",
  ]);
  table(pdf, {
    caption: "Table 5-1. Wheel Nut Torque",
    borders: "grid",
    widths: [164, 164, 164],
    rows: [
      ["Model", "Nut", "Torque"],
      ["410, 520", "M18", "340 Nm"],
      ["730", "M20", "475 Nm"],
      ["940", "M22", "615 Nm"],
    ],
  });
  figure(pdf, "Figure 5-1. Wheel", wheel);

  pdf.addPage();
  pdf.heading("5.2 Spare Parts");
  leaderTable(pdf, [
    ["Wheel stud", "NV-51102"],
    ["Wheel nut, flanged", "NV-51117"],
    ["Hub seal", "NV-51240"],
    ["Wheel end fill plug", "NV-51288"],
    ["Axle breather", "NV-51305"],
  ]);
}
