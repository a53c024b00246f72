// @vitest-environment node
import { expect, test } from 'vitest'
import { foldingForLocale } from './foldingForLocale.js'
import { foldText } from './foldText.js'

const starts = (fold, label, query) => fold(label).startsWith(fold(query))

test.each([
  ['İstanbul', 'ist', ['en', 'de', 'tr', 'lt']],
  ['Diyarbakır', 'diyarbakir', ['en']],
  ['Interstellar', 'ınter', ['tr']],
  ['Ìtaca', 'ita', ['lt']],
  ['أحمد إبراهيم آل مؤمن', 'احمد ابراهيم ال مومن', ['ar', 'fa', 'en']],
  ['مُحَمَّـــد', 'محمد', ['ar']],
  ['مكتبة مصطفى', 'مکتبه مصطفی', ['ar', 'fa']],
  ['می\u200cخواهم', 'میخواهم', ['fa']],
  ['\u200f ١٢ شارع', '12', ['ar']],
  ['יְרוּשָׁלַיִם', 'ירושלים', ['he', 'en']],
  ['תל־אביב צה״ל', 'תל-אביב צה"ל', ['he']],
  ['שלומית', 'שלום', ['he']],
  ['Côte d’Ivoire', "cote d'i", ['fr', 'en']],
  ["O'Brien", 'o’b', ['en']],
  ["O'Brien", 'o´b', ['en']],
  ['Hawaiʻi', "hawai'i", ['en']],
  ['“Save as…” – PDF', '"save as..." - pdf', ['en']],
  ['Donau\u00addampfer', 'donaud', ['de']],
  ['Straße Ærø Þór', 'strasse aero thor', ['de', 'en']],
  ['Москва\u0301 Ёлка', 'москва елка', ['ru']],
  ['Οδός', 'ΟΔΟΣ', ['el']],
  ['ｶﾞｲﾄﾞ ＡＢ', 'がいど ab', ['ja']],
  ['Việt Nam', 'viêt', ['vi']],
  ['서울'.normalize('NFD'), '서', ['ko']],
])('%s starts with %s, in typeahead, in a filter and in %j', (label, query, locales) => {
  for (const fold of [foldText, foldingForLocale(undefined), ...locales.map(foldingForLocale)])
    expect(fold(label).slice(0, fold(query).length)).toBe(fold(query))
  expect(foldText(query)).not.toBe('')
})

test.each([
  ['Äpple', 'a', 'sv'],
  ['Ærø', 'ae', 'da'],
  ['Ñu', 'n', 'es'],
  ['Łódź', 'l', 'pl'],
  ['Isparta', 'i', 'tr'],
  ['Việt Nam', 'viet', 'vi'],
])('%s starts with %s, but not in %s', (label, query, locale) => {
  expect([foldText, foldingForLocale(locale)].map((fold) => starts(fold, label, query))).toEqual([
    true,
    false,
  ])
})

test.each([
  ['Йод', 'и'],
  ['Ѓорче', 'г'],
  ['がく', 'か'],
  ['किताब', 'कत'],
])('%s does not start with %s, as its mark makes another letter', (label, query) => {
  expect(starts(foldText, label, query)).toBe(false)
})
