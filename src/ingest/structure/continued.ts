const CONTINUED =
  /[\s,–—-]*[(（[]?(?:(?<!\p{L})(?:continued|cont['’]?d|cont(?=\.|\))|fortsetzung|forts(?=\.)|(?<=\()suite|continuación|continuação|(?<=\()(?:continua|segue)|vervolg)|(?<=[(（])续)\.?(?:\s*\d+)?[)）\]]?\.?$/iu;

/** A heading without the "(continued)" that repeats it on a later page. */
export const withoutContinued = (heading: string): string =>
  heading.length > 300 ? heading : heading.replace(CONTINUED, "");
