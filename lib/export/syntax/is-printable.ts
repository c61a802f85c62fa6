/** Text that every UTF-8 format can hold. Other characters travel in a properties file, as escapes. */
export const isPrintable = (text: string): boolean =>
  !/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/u.test(text);
