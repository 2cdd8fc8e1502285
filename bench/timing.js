/** In milliseconds. */
export function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
