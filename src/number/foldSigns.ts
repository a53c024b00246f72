import { latinDigits } from './latinDigits.js'

/** Unicode counts these as letters, so `latinDigits` leaves them. */
const HAN_DIGITS = '〇一二三四五六七八九'

/** Text with one spelling for each digit, sign and space, and without invisible marks. */
export function foldSigns(text: string) {
  return (
    latinDigits(text)
      .replace(/./g, (letter) => (HAN_DIGITS.includes(letter) ? String(HAN_DIGITS.indexOf(letter)) : letter))
      // Only the small and full-width forms: on the whole text, NFKC would make 22 of 2².
      .replace(/[\ufe50-\ufe6b\uff01-\uffe6]/g, (form) => form.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      // Tabs and line breaks stay, as they part the cells of a pasted table.
      .replace(/\p{Zs}+/gu, ' ')
      .replace(/[\u2010-\u2015\u2212]/g, '-')
      .replace(/[‘’ʼ]/g, "'")
      .replace(/٪/g, '%')
  )
}
