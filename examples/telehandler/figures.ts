// Vector drawings with numbered callouts. Coordinates are points from the top left of the figure.
import { BOLD, LEFT, REGULAR, type Typesetter, WIDTH } from "./typesetter.js";

interface Drawing {
  draw(doc: PDFKit.PDFDocument): void;
  /** Each part's name, the point on the part where its leader line ends, and the centre of its callout number. */
  parts: [name: string, x: number, y: number, numberX: number, numberY: number][];
}

const HEIGHT = 220;

export function figure(pdf: Typesetter, caption: string, { draw, parts }: Drawing): void {
  const { doc } = pdf;
  doc.save().translate(LEFT, pdf.y).lineWidth(1.2);
  draw(doc);
  doc.stroke().lineWidth(0.5);
  parts.forEach(([, x, y, numberX, numberY], i) => {
    doc.moveTo(x, y).lineTo(numberX, numberY).stroke();
    doc.circle(numberX, numberY, 8).fillAndStroke("white", "black").fillColor("black");
    pdf.drawText(String(i + 1), numberX - 8, numberY - 3.5, 16, BOLD, 9, "center");
  });
  doc.restore();
  pdf.y += HEIGHT + pdf.drawText(caption, LEFT, pdf.y + HEIGHT, WIDTH, BOLD, 10, "center") + 6;
  parts.forEach(([name], i) => {
    pdf.y += pdf.drawText(`${i + 1}. ${name}`, LEFT + 170, pdf.y, 250, REGULAR, 9) + 1;
  });
  pdf.y += 16;
}

export const machine: Drawing = {
  draw(doc) {
    doc.path("M110 160 L110 125 L210 120 L225 75 L285 75 L305 120 L400 125 L405 160 Z");
    doc.path("M385 120 L392 100 L85 40 L80 58 Z M80 58 L62 110 L62 150 L15 152");
    doc.path("M125 160 L95 198 L80 198 L110 198");
    for (const x of [170, 350]) doc.circle(x, 170, 30).circle(x, 170, 13);
  },
  parts: [
    ["Boom", 170, 60, 180, 18],
    ["Fork carriage", 62, 125, 25, 90],
    ["Outrigger", 102, 190, 50, 190],
    ["Cab", 270, 108, 310, 35],
    ["Engine compartment", 385, 135, 450, 105],
  ],
};

export const dosingSystem: Drawing = {
  draw(doc) {
    doc
      .roundedRect(60, 110, 90, 85, 14)
      .circle(220, 150, 24)
      .path("M150 150 L196 150 M244 150 C300 150 330 150 340 105");
    doc.path("M325 105 L355 105 L348 75 L332 75 Z M250 45 L440 45 C460 45 460 75 440 75 L250 75 C235 75 235 45 250 45");
  },
  parts: [
    ["DEF tank", 90, 130, 40, 70],
    ["Supply pump", 215, 135, 185, 85],
    ["Heated line", 305, 143, 330, 190],
    ["Dosing unit", 350, 95, 410, 125],
    ["Decomposition tube", 280, 50, 240, 15],
  ],
};

export const reservoir: Drawing = {
  draw(doc) {
    doc
      .roundedRect(150, 70, 200, 125, 16)
      .ellipse(200, 62, 24, 8)
      .path("M176 62 L182 140 C190 150 210 150 218 140 L224 62");
    doc.circle(300, 58, 12).ellipse(325, 130, 7, 22).path("M240 195 L244 206 L256 206 L260 195");
  },
  parts: [
    ["Filter cover", 195, 60, 140, 25],
    ["Return filter element", 195, 115, 100, 115],
    ["Breather", 305, 52, 355, 22],
    ["Sight gauge", 328, 130, 400, 130],
    ["Drain plug", 252, 203, 400, 200],
  ],
};

export const wheel: Drawing = {
  draw(doc) {
    doc.circle(246, 108, 98).circle(246, 108, 62).circle(246, 108, 20);
    for (let nut = 0; nut < 8; nut++) {
      doc.circle(246 + 40 * Math.cos((nut * Math.PI) / 4), 108 + 40 * Math.sin((nut * Math.PI) / 4), 5);
    }
  },
  parts: [
    ["Tire", 175, 70, 110, 40],
    ["Wheel nut", 286, 108, 390, 90],
    ["Wheel end fill plug", 240, 115, 110, 175],
  ],
};
