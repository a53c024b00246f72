import { latinDigits } from './latinDigits.js'

/** Unicode classifies these digits as letters, so `latinDigits` does not convert them. */
const HAN_DIGITS = '〇一二三四五六七八九'

/** Normalises text to one character for each digit, sign and space, and removes invisible marks. */
export function foldSigns(text: string) {
  return (
    latinDigits(text)
      .replace(/./g, (letter) => (HAN_DIGITS.includes(letter) ? String(HAN_DIGITS.indexOf(letter)) : letter))
      // Normalise only the small and full-width forms. On the whole text, NFKC would turn 2² into 22.
      .replace(/[\ufe50-\ufe6b\uff01-\uffe6]/g, (form) => form.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      // Tabs and line breaks are kept, because they separate the cells of a pasted table.
      .replace(/\p{Zs}+/gu, ' ')
      .replace(/[\u2010-\u2015\u2212]/g, '-')
      .replace(/[‘’ʼ]/g, "'")
      .replace(/٪/g, '%')
  )
}
