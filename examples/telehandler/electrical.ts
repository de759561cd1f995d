// The chapter of fuses and fault codes, whose table runs over four pages.
import { table } from "./table-styles.js";
import type { Typesetter } from "./typesetter.js";

/** SPN, part, connector, effect on the machine. */
const CIRCUITS = [
  [5702, "Fuel level sender", "X11", "The fuel gauge shows empty."],
  [5709, "Coolant temperature sensor", "X14", "The fan runs at full speed."],
  [5716, "Oil pressure sensor", "X17", "The engine is held at idle."],
  [5723, "Boom angle sensor", "X21", "The boom cannot extend."],
  [5731, "Outrigger pressure switch", "X26", "Lift height is limited."],
  [5738, "DEF tank level sensor", "X31", "The DEF lamp flashes."],
  [5745, "DEF dosing unit", "X34", "Engine torque drops after one hour."],
  [5752, "DEF line heater", "X37", "Dosing stops in frost."],
  [5760, "Parking brake valve", "X42", "The brake stays applied."],
  [5767, "Joystick", "X45", "Boom functions are locked."],
  [5774, "Steering mode valve", "X51", "Only the front wheels steer."],
  [5781, "Load moment sensor", "X56", "The boom can only retract."],
] as const;

/** FMI, failure mode, and the remedy for a given connector. */
const FAILURES = [
  [
    3,
    "voltage high",
    (connector: string) =>
      `Unplug ${connector} and look for a short to battery on pin 1. Repair the harness if the pin shows more than 5.5 V.`,
  ],
  [
    4,
    "voltage low",
    (connector: string) =>
      `Measure from pin 1 of ${connector} to ground. Repair the harness if it shows less than 10 ohms.`,
  ],
  [
    5,
    "open circuit",
    (connector: string) => `Check ${connector} for bent or corroded pins. Replace the part if the wiring is sound.`,
  ],
  [
    7,
    "not responding",
    (connector: string) =>
      `Check the part at ${connector} for dirt and damage, then calibrate it from the service menu.`,
  ],
  [
    12,
    "internal fault",
    (connector: string) => `Switch off for a minute. If the code returns, replace the part at ${connector}.`,
  ],
] as const;

const ROWS_PER_PAGE = 16;

function faultTable(pdf: Typesetter): void {
  const rows = CIRCUITS.flatMap(([spn, part, connector, effect]) =>
    FAILURES.map(([fmi, failure, remedy]) => [
      String(spn),
      String(fmi),
      `${part} ${failure}`,
      effect,
      remedy(connector),
    ]),
  );
  // The last row of the first page breaks after the first sentence of its remedy.
  const splitRow = rows[ROWS_PER_PAGE - 1] as string[];
  const [firstSentence = "", rest = ""] = (splitRow.pop() as string).split(/(?<=\.) /);
  splitRow.push(firstSentence);
  rows.splice(ROWS_PER_PAGE, 0, ["", "", "", "", rest]);

  for (let first = 0; first < rows.length; first += ROWS_PER_PAGE) {
    pdf.addPage();
    if (!first) pdf.heading("6.3 Fault Codes");
    table(pdf, {
      caption: "Table 6-2. Fault Codes",
      continued: first > 0,
      borders: "grid",
      widths: [42, 34, 112, 104, 200],
      rows: [["SPN", "FMI", "Fault", "Effect", "Remedy"], ...rows.slice(first, first + ROWS_PER_PAGE)],
    });
  }
}

export function electrical(pdf: Typesetter): void {
  pdf.chapter("Electrical System");
  pdf.heading("6.1 Fuses");
  pdf.warning("CAUTION", "A fuse of a higher rating can set the harness on fire. Fit only the rating shown.");
  table(pdf, {
    caption: "Table 6-1. Cab Fuses",
    borders: "grid",
    widths: [80, 100, 312],
    rows: [
      ["Fuse", "Rating", "Protects"],
      ["F1", "10 A", "Machine controller"],
      ["F2", "15 A", "Work lights"],
      ["F3", "20 A", "DEF supply pump and line heater"],
      ["F4", "7.5 A", "Joystick and display"],
    ],
  });

  pdf.addPage();
  pdf.heading("6.2 Reading and Clearing Fault Codes");
  pdf.paragraph(
    "A code has two numbers. The suspect parameter number (SPN) names the circuit, and the failure mode identifier (FMI) says what is wrong with it. The codes are listed in Table 6-2, from page 6-3.",
  );
  pdf.steps([
    "Turn the key to ON without starting the engine.",
    "Hold the menu button for four seconds, then choose Diagnostics.",
    "Write down each SPN and FMI.",
    "After the repair, choose Clear and confirm.",
  ]);
  faultTable(pdf);
}
