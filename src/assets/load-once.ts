/**
 * Wraps a dynamic `import()` so that all callers share one promise: in WebKit, a second import of a module with a
 * top-level await resolves before the module is ready. A failure is not kept, so the next call tries again.
 */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let shared: Promise<T> | undefined;
  return () => {
    shared ??= load().catch((error) => {
      shared = undefined;
      throw error;
    });
    return shared;
  };
}
