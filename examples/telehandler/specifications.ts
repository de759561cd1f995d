// The chapter of tables: by model, without borders, and nested.
import { figure, machine } from "./figures.js";
import { type NestedRow, nestedTable, table } from "./table-styles.js";
import type { Typesetter } from "./typesetter.js";

const LITRES_PER_GALLON = 3.785;
const gal = (litres: number): string => `${(litres / LITRES_PER_GALLON).toFixed(1)} gal (${litres} L)`;
const qt = (litres: number): string => `${((4 * litres) / LITRES_PER_GALLON).toFixed(1)} qt (${litres} L)`;

/** In litres. `models` has each model's hydraulic system, without and with outriggers. */
interface Capacities {
  models: Record<string, [without: number, withOutriggers: number]>;
  oil: number;
  fuel: number;
  def: number;
  coolant: number;
  reservoir: number;
  axles: [front: number, rear: number];
}

/** The table is printed once for each group of models, which makes a series. */
const CAPACITIES: Capacities[] = [
  {
    models: { 410: [142, 150], 520: [155, 163] },
    oil: 11,
    fuel: 120,
    def: 19,
    coolant: 17,
    reservoir: 85,
    axles: [8.5, 7.5],
  },
  { models: { 730: [178, 189] }, oil: 13, fuel: 140, def: 22, coolant: 21, reservoir: 104, axles: [12, 10.5] },
  { models: { 940: [205, 221] }, oil: 16, fuel: 165, def: 27, coolant: 24, reservoir: 126, axles: [15.5, 14] },
];

function capacityRows({ models, oil, fuel, def, coolant, reservoir, axles }: Capacities): NestedRow[] {
  return [
    [0, "Engine Crankcase Oil"],
    [1, "Capacity with Filter Change", qt(oil)],
    [0, "Fuel Tank"],
    [1, "Capacity", gal(fuel)],
    [0, "Diesel Exhaust Fluid (DEF) Tank"],
    [1, "Capacity", gal(def)],
    [0, "Cooling System"],
    [1, "System Capacity", gal(coolant)],
    [0, "Hydraulic System"],
    [1, "System Capacity"],
    ...Object.entries(models).flatMap(([model, [without, withOutriggers]]): NestedRow[] => [
      [2, model],
      [3, "No Outriggers", gal(without)],
      [3, "With Outriggers", gal(withOutriggers)],
    ]),
    [1, "Reservoir Capacity to Full Mark", gal(reservoir)],
    [0, "Axles"],
    [1, "Differential Housing Capacity"],
    [2, "Front", qt(axles[0])],
    [2, "Rear", qt(axles[1])],
  ];
}

export function specifications(pdf: Typesetter): void {
  pdf.chapter("General Information and Specifications");
  pdf.heading("2.1 Component Names");
  pdf.paragraph(
    "Figure 2-1 shows the parts that this manual names most often. Left and right are as seen from the seat.",
  );
  figure(pdf, "Figure 2-1. Main Components", machine);

  pdf.addPage();
  pdf.heading("2.2 Performance");
  pdf.paragraph("The values are for a machine with standard tires and a full fuel tank, on level ground.");
  table(pdf, {
    caption: "Table 2-1. Performance by Model",
    borders: "grid",
    widths: [132, 90, 90, 90, 90],
    rows: [
      ["Item", "410", "520", "730", "940"],
      ["Rated load", "2,100 kg", "2,650 kg", "3,400 kg", "4,250 kg"],
      ["Maximum lift height", "6.2 m", "8.4 m", "11.3 m", "14.6 m"],
      ["Engine power", "52 kW", "58 kW", "79 kW", "96 kW"],
      ["Boom raise time*", "8.5 s", "10.0 s", "12.5 s", "15.0 s"],
      ["Tire pressure", "4.1 bar", "4.4 bar", "4.9 bar", "5.6 bar"],
    ],
    footnote: "* Measured with no load, at full throttle, with the oil at 55 °C.",
  });

  pdf.addPage();
  pdf.heading("2.3 Torques, Fluids and Capacities");
  pdf.heading("2.3.1 Fastener Torques");
  pdf.paragraph("Use these values where a procedure gives none. They are for clean, dry threads.");
  table(pdf, {
    caption: "Table 2-2. Metric Fastener Torques",
    borders: "none",
    widths: [100, 100, 100, 100, 92],
    rows: [
      ["Thread", "Pitch", "Class 8.8", "Class 10.9", "Class 12.9"],
      ["M6", "1.0 mm", "9 Nm", "13 Nm", "15 Nm"],
      ["M8", "1.25 mm", "22 Nm", "31 Nm", "37 Nm"],
      ["M10", "1.5 mm", "44 Nm", "62 Nm", "74 Nm"],
      ["M12", "1.75 mm", "77 Nm", "108 Nm", "129 Nm"],
      ["M16", "2.0 mm", "191 Nm", "268 Nm", "322 Nm"],
      ["M20", "2.5 mm", "373 Nm", "524 Nm", "629 Nm"],
    ],
  });

  pdf.addPage();
  pdf.heading("2.3.2 Fluids");
  table(pdf, {
    caption: "Table 2-3. Fluids by Ambient Temperature",
    borders: "horizontal",
    widths: [150, 182, 160],
    rows: [
      ["Compartment", "Fluid", "Ambient range"],
      ["Engine crankcase", "SAE 10W-30 low-ash oil", "-20 °C to 40 °C"],
      ["Hydraulic system", "ISO VG 46 anti-wear oil", "-10 °C to 45 °C"],
      ["Axles and wheel ends", "SAE 80W-90 gear oil", "-25 °C to 45 °C"],
      ["Cooling system", "Glycol and water, equal parts", "-35 °C to 45 °C"],
    ],
  });
  pdf.paragraph("For the amount that each compartment holds, see Section 2.3.3.");

  CAPACITIES.forEach((group, i) => {
    pdf.addPage();
    if (!i) pdf.heading("2.3.3 Capacities");
    pdf.subheading(`${"abc"[i]}. ${Object.keys(group.models).join(", ")}`);
    nestedTable(pdf, capacityRows(group));
  });

  pdf.addPage();
  pdf.heading("2.4 Maintenance Schedule");
  table(pdf, {
    caption: "Table 2-4. Service Intervals",
    borders: "grid",
    widths: [110, 282, 100],
    rows: [
      ["Interval", "Task", "Refer to"],
      ["Every 10 hours", "Check the hydraulic oil level at the sight gauge.", "Figure 4-1"],
      ["Every 50 hours", "Check that the wheel nuts are tight.", "Section 5.1"],
      ["Every 400 hours", "Change the engine oil and filter.", "Section 3.2"],
      ["Every 900 hours", "Replace the hydraulic return filter.", "Section 4.2"],
    ],
  });
}
