export const MAX_PAGES = 20_000;
export const MAX_FILE_BYTES = 2 * 1024 ** 3;
