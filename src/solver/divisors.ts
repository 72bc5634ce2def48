const DECIMALS = 1e4;

/** The largest number of which all are whole multiples. None where one has over four decimals. */
export function commonDivisor(numbers: Iterable<number>): number | undefined {
  let divisor = 0;
  for (const number of numbers) {
    let rest = Math.round(Math.abs(number) * DECIMALS);
    if (Math.abs(rest - Math.abs(number) * DECIMALS) > 1e-6) return undefined;
    while (rest > 0) {
      const remainder = divisor % rest;
      divisor = rest;
      rest = remainder;
    }
  }
  return divisor === 0 ? 1 : divisor / DECIMALS;
}
