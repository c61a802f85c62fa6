/** "1 problem", "2 problems". */
export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${count < 1_000 ? count : count.toLocaleString('en')} ${count === 1 ? one : many}`;
