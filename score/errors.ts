/** A fault in what the user gave. Its message names the cause and the fix, and is printed without a stack. */
export class InputError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
