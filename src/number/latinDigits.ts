const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code))

/** Converts the decimal digits of any script to 0 to 9. */
export function latinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    // Unicode stores each script's ten digits in order. One set may directly follow another, hence the `% 10`.
    const code = digit.codePointAt(0)!
    let first = code
    while (isDigit(first - 1)) first--
    return String((code - first) % 10)
  })
}
