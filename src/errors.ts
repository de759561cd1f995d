/** A fault that the user or the agent can mend. Its message is one line, shown as it is, with the cause and the fix. */
export class UserError extends Error {
  override name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
