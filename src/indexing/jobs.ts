/** Background indexing, as a tool sees it. */
export interface IndexingJobs {
  /** Queues a PDF under the served folders, and returns its manual's id at once. */
  add(path: string): Promise<string>;
}
