/** The Lehmer generator, since Math.random() takes no seed. */
export function seededRandom() {
  let state = 1;
  return () => (state = state * 48271 % 2147483647) / 2147483647;
}
