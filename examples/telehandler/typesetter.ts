// Lays out pages as a publisher's template would: running headers, printed page numbers, bookmarks and a contents page.
import PDFDocument from "pdfkit";

export const LEFT = 60;
export const WIDTH = 492;
export const REGULAR = "Helvetica";
export const BOLD = "Helvetica-Bold";
const TOP = 76;

/** A table's part on one page, as it was set. */
export interface PrintedTable {
  page: number;
  caption?: string;
  header?: string[];
  rows: string[][];
  /** Whether it goes on from the page before. */
  continued?: boolean;
}

export class Typesetter {
  readonly doc: PDFKit.PDFDocument;
  y = TOP;
  /** What stands on which page. The manual's labels are made from these. */
  readonly tables: PrintedTable[] = [];
  readonly paragraphs: { page: number; text: string }[] = [];
  private readonly contents: { text: string; label: string; depth: number }[] = [];
  private readonly bookmarks: PDFKit.PDFOutline[];
  private chapterNumber = 0;
  private chapterTitle = "";
  private pageInChapter = 0;

  constructor(
    title: string,
    private readonly footer: string,
  ) {
    const info = { Title: title, CreationDate: new Date("2026-01-01T00:00:00Z") };
    this.doc = new PDFDocument({ size: "LETTER", margin: 0, bufferPages: true, info });
    this.bookmarks = [this.doc.outline];
  }

  /** The physical page that was added last, from 1. */
  get pageNumber(): number {
    return this.doc.bufferedPageRange().count;
  }

  get pageLabel(): string {
    return `${this.chapterNumber}-${this.pageInChapter}`;
  }

  /** Writes text in a box of the given width and returns its height. */
  drawText(
    text: string,
    x: number,
    y: number,
    width: number,
    font = REGULAR,
    size = 10,
    align: "left" | "center" | "right" = "left",
  ): number {
    this.doc.font(font).fontSize(size).text(text, x, y, { width, align, lineGap: 1.5 });
    return this.heightOf(text, width, font, size);
  }

  heightOf(text: string, width: number, font: string, size: number): number {
    return this.doc.font(font).fontSize(size).heightOfString(text, { width, lineGap: 1.5 });
  }

  rule(y: number, thickness = 0.5): void {
    this.doc
      .lineWidth(thickness)
      .moveTo(LEFT, y)
      .lineTo(LEFT + WIDTH, y)
      .stroke();
  }

  addPage(): void {
    this.doc.addPage();
    this.pageInChapter++;
    this.drawText(this.chapterTitle, LEFT, 36, WIDTH, BOLD, 9, "right");
    this.rule(50, 1);
    this.drawText(this.footer, LEFT, 750, WIDTH, REGULAR, 8);
    this.drawText(this.pageLabel, LEFT, 750, WIDTH, BOLD, 9, "right");
    this.y = TOP;
  }

  chapter(title: string): void {
    this.chapterNumber++;
    this.chapterTitle = title;
    this.pageInChapter = 0;
    this.addPage();
    this.heading(`${this.chapterNumber} ${title}`);
  }

  /** The heading's number gives its depth: 2.3.1 is at the third level. */
  heading(text: string): void {
    const depth = (text.split(" ")[0] ?? "").split(".").length;
    const parent = this.bookmarks[depth - 1] ?? this.doc.outline;
    this.bookmarks[depth] = parent.addItem(text);
    this.contents.push({ text, label: this.pageLabel, depth });
    this.y += 6 + this.drawText(text, LEFT, this.y + 6, WIDTH, BOLD, [18, 14, 12][depth - 1]) + 8;
  }

  subheading(text: string): void {
    this.y += this.drawText(text, LEFT, this.y, WIDTH, BOLD, 11) + 10;
  }

  paragraph(text: string): void {
    this.paragraphs.push({ page: this.pageNumber, text });
    this.y += this.drawText(text, LEFT, this.y, WIDTH) + 10;
  }

  steps(steps: string[], first = 1): void {
    steps.forEach((step, i) => {
      this.paragraphs.push({ page: this.pageNumber, text: step });
      this.drawText(`${first + i}.`, LEFT, this.y, 22);
      this.y += this.drawText(step, LEFT + 22, this.y, WIDTH - 22) + 7;
    });
    this.y += 5;
  }

  warning(signal: "DANGER" | "WARNING" | "CAUTION" | "NOTICE", text: string): void {
    this.paragraphs.push({ page: this.pageNumber, text });
    const color = { DANGER: "#f08a8a", WARNING: "#f8b26a", CAUTION: "#fbe870", NOTICE: "#a9cdf2" }[signal];
    this.doc.rect(LEFT, this.y, WIDTH, 20).fill(color).fillColor("black");
    this.drawText(signal, LEFT, this.y + 5, WIDTH, BOLD, 12, "center");
    const height = 32 + this.drawText(text, LEFT + 10, this.y + 27, WIDTH - 20);
    this.doc.lineWidth(1).rect(LEFT, this.y, WIDTH, height).stroke();
    this.y += height + 14;
  }

  /** A line of the form "text ........ value". */
  leader(text: string, value: string, indent = 0, font = REGULAR): void {
    const widthOf = (words: string): number => this.doc.font(font).fontSize(9).widthOfString(words);
    const from = LEFT + indent + widthOf(text) + 4;
    const dots = ".".repeat(Math.floor((LEFT + WIDTH - widthOf(value) - 4 - from) / widthOf(".")));
    this.drawText(text, LEFT + indent, this.y, WIDTH, font, 9);
    this.drawText(dots, from, this.y, WIDTH, font, 9);
    this.drawText(value, LEFT, this.y, WIDTH, font, 9, "right");
    this.y += 14;
  }

  /** Fills a page that was left empty, once every heading's page is known. */
  fillContentsPage(pageIndex: number): void {
    this.doc.switchToPage(pageIndex);
    this.y = TOP + this.drawText("Table of Contents", LEFT, TOP, WIDTH, BOLD, 18) + 10;
    for (const { text, label, depth } of this.contents)
      this.leader(text, label, (depth - 1) * 14, depth === 1 ? BOLD : REGULAR);
  }
}
