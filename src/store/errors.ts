import { UserError } from "../errors.js";

/** A build was replaced or removed between listing it and reading it. Asking again finds its successor. */
export class ManualChangedError extends UserError {
  constructor(id: string) {
    super(`The manual ${JSON.stringify(id)} was replaced or removed just now. Try again.`);
  }
}

export class EmbeddingModelsChangedError extends UserError {
  constructor() {
    super("Another process has changed the library's embedding models. Give both the same settings and run again.");
  }
}
