const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code))

/** Text with the decimal digits of any script as 0 to 9. */
export function latinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    // Unicode keeps each set of digits together and in order, though one set may follow right after another.
    const code = digit.codePointAt(0)!
    let first = code
    while (isDigit(first - 1)) first--
    return String((code - first) % 10)
  })
}
