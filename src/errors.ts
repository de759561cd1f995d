/** An error that the user or the agent can fix. Its message is one line, shown as it is, with the cause and the fix. */
export class UserError extends Error {
  override name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const ABSOLUTE_PATH = /(?<![\w:/.])(?:file:\/\/)?(?:[A-Za-z]:\\|\/)[^\s"'/\\]+[/\\][^\s"']*[^\s"'.,;:)]/g;

/** Hides the absolute paths in a message that may reach another machine. */
export function withoutPaths(message: string): string {
  return message.replace(ABSOLUTE_PATH, "(a server path)");
}
