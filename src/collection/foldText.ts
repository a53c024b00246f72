/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ё: 'е',
}

/** Text as it is compared: without case, accents or extra spaces. Marks that make other letters (й, が) stay. */
export function foldText(text: string) {
  const lower = text.toLowerCase().replace(/\s+/g, ' ').trimStart()
  if (!/[^ -~]/.test(lower)) return lower
  return lower
    .normalize('NFD')
    .replace(/([a-zα-ω])\p{M}+/gu, '$1')
    .normalize()
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter)
}
