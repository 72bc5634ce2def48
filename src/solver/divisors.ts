/** Above the error that a few sums of decimals leave, as a share of the number. */
const BLUR = 1e-12;
/** With more digits than this, any number would pass for whole. */
const LARGEST = 1e10;

/** The largest number of which all are whole multiples. None where one has over ten digits. */
export function commonDivisor(numbers: Iterable<number>): number | undefined {
  let divisor = 0;
  let scale = 1;
  for (const number of numbers) {
    let scaled = Math.abs(number) * scale;
    while (Math.abs(scaled - Math.round(scaled)) > BLUR * scaled) {
      scale *= 10;
      divisor *= 10;
      scaled = Math.abs(number) * scale;
    }
    if (scaled > LARGEST || divisor > LARGEST) return undefined;
    for (let rest = Math.round(scaled); rest > 0;) {
      const remainder = divisor % rest;
      divisor = rest;
      rest = remainder;
    }
  }
  return divisor === 0 ? 1 : divisor / scale;
}
