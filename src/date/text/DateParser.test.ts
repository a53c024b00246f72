// @vitest-environment node
import { describe, expect, test } from 'vitest'
import { dateLocaleFor } from '../DateLocale.js'
import { Scale } from '../Scale.js'
import { joinParts } from '../valueFormat.js'
import { dateTextFor } from './DateText.js'

const today = '2026-03-09'
const textFor = (tag, scale = new Scale('day'), options = {}) =>
  dateTextFor(dateLocaleFor(tag), scale, options)

/** Each row has a locale, the value or `''` for a refusal, and texts that are separated by `|`. */
function expectRows(scale, rows) {
  const cases = rows.flatMap(([tag, value, texts]) => texts.split('|').map((text) => [tag, text, value]))
  test.each(cases)('%s reads %j as %j', (tag, text, value) => {
    expect(textFor(tag, scale).parser.parse(text, { today })).toBe(value)
  })
}

// prettier-ignore
describe('days', () => expectRows(new Scale('day'), [
  ['en-US', '2026-03-09', '3/9/2026|03/09/26|3-9-26|3.9.26|3 9 26|03092026|030926|  3/9/2026\t|2026-03-09|2026/3/9|20260309|３／９／２０２６|٣/٩/٢٠٢٦'],
  ['en-US', '2026-03-09', 'March 9, 2026|mar 9 26|9 March 2026|March 9th, 2026|the 9th of March 2026|Monday, March 9, 2026|9Mar2026|2026 Mar 9|marc 9 2026'],
  ['en-US', '2026-09-03', 'Sept 3 2026|Sept. 3rd, 2026'],
  ['en-US', '2020-12-09', '2020-12-09|2020-12-09T23:30'],
  ['en-GB', '2026-03-09', '9/3/26|09032026|9th March 2026|March 9 2026|2026-03-09'],
  ['de', '2026-03-09', '9.3.26|9. März 2026|9. marz 2026|090326|Montag, 9. März 2026'],
  ['de', '2012-12-03', '20121203'],
  ['fr', '2026-08-01', '1er août 2026|1 aout 26'],
  ['es', '2026-03-10', '10 de marzo de 2026|10 mar 2026|mar, 10 mar 2026'],
  ['es', '2026-04-07', 'mar 7/4/2026'],
  ['it', '2026-03-01', '1º marzo 2026|1° marzo 2026'],
  ['ru', '2026-03-09', '9 марта 2026 г.|9 март 26|9-го марта 2026|9 марта 2026 года'],
  ['ja', '2026-03-09', '2026年3月9日|26/3/9|260309|20260309|２０２６年３月９日'],
  ['fa-IR', '2026-03-09', '۱۴۰۴/۱۲/۱۸|1404/12/18|1404-12-18|۱۸ اسفند ۱۴۰۴|04/12/18|2026-03-09'],
  ['th-TH', '2026-03-09', '9/3/2569|9/3/69|2569-03-09|2026-03-09|๙/๓/๒๕๖๙'],
  ['ja-u-ca-japanese', '2019-05-01', '令和元年5月1日|R1/5/1|1/5/1'],
  ['ja-u-ca-japanese', '1989-01-07', '昭和64年1月7日|S64.1.7'],
  ['he-u-ca-hebrew', '2026-03-09', 'כ׳ באדר תשפ״ו|20 אדר 5786'],
  // A short year is within 80 years back and 20 on.
  ['en-US', '2046-01-01', '1/1/46'],
  ['en-US', '1947-01-01', '1/1/47'],
  ['en-US', '2001-01-01', '01/01/01'],
  ['en-US', '0202-03-09', '3/9/0202'],
  // Impossible, incomplete or ambiguous.
  ['en-US', '', '2/29/2026|4/31/2026|13/1/2026|0/1/2026|1/0/2026|2026-13-40|2026-02-30|3/9|3|March 2026|2026-03|3/9/2|3/9/202|3/9/20260|1/1/0000|0309202'],
  ['en-US', '', 'tomorrow|3/9/2026x|Tuesday, March 9, 2026|ju 9 2026|March April 2026|3/9/2026 14:30|3/9/2026/1|2026-03-09T23:30:00Z|<b>|$'],
  ['de', '', '29.02.2023|31.04.2023'],
  ['en-CA', '', '09/03/2026'],
  ['fa-IR', '', '1404/12/30|2026-02-30'],
  ['ja-u-ca-japanese', '', '平成31年5月1日|令和元年4月30日'],
  ['en-u-ca-hebrew', '', '1 Adar II 5786'],
]))

// prettier-ignore
describe('times', () => expectRows(new Scale('minute', undefined, true), [
  ['en-US', '00:00', '12 am|12a|12:00 AM|0|0:00|0000'],
  ['en-US', '12:00', '12 pm|12p|12|12:00 p.m.'],
  ['en-US', '14:30', '230p|14.30|2:30pm|1430|14:30|2.30 PM|14h30|14:30:59|14:30 pm'],
  ['en-US', '09:05', '905|9:05|0905a'],
  ['de', '14:00', '14|14 Uhr|2 pm'],
  ['es', '15:30', '3:30 p. m.'],
  ['ja', '14:05', '午後2時5分|14時5分'],
  ['ko', '14:30', '오후 2:30|오후 2시 30분'],
  ['zh', '20:00', '晚上8点|下午8:00'],
  ['en-US', '', '25:00|24:00|12:60|13 am|14:3|14.3|2:30 am pm|pm|1:2:3:4|99999|March 2:30'],
]))

// prettier-ignore
describe('days with times', () => expectRows(new Scale('minute'), [
  ['en-US', '2026-03-09T14:30', '3/9/26 230p|March 9, 2026 at 2:30 PM|2:30 pm 3/9/26|03092026 1430|2026-03-09 14:30|2026-03-09T14:30:05|3/9/26 14.30'],
  ['en-GB-u-ca-hebrew', '2026-03-09T12:30', '20 Adar 5786 AM, 12:30'],
  ['en-GB-u-ca-hebrew', '2026-03-09T00:30', '20 Adar 5786, 12:30 am'],
  ['fr', '2026-03-09T12:30', '9 mars 2026 à 12:30|9/3/26 12h30'],
  ['en-US', '', '3/9/2026|14:30|3/9/2026 25:00|2026-03-09T14:30Z|3/9/26 2:30 pm GMT+1'],
]))

// prettier-ignore
describe('instants', () => expectRows(new Scale('minute', 'Europe/Berlin'), [
  ['de', '2026-03-09T13:30:00Z', '9.3.26 14:30|2026-03-09T13:30:00Z|2026-03-09T08:30-05:00|2026-03-09 13:30:00+00|9.3.26 13:30 UTC'],
  // The clocks skip 2:30, and later repeat it.
  ['de', '2026-03-29T01:30:00Z', '29.3.26 2:30'],
  ['de', '2026-10-25T00:30:00Z', '25.10.26 2:30'],
  ['de', '2026-10-25T01:30:00Z', '25.10.26 2:30 GMT+1'],
]))

describe('months', () =>
  expectRows(new Scale('month'), [
    ['en-US', '2026-03', '3/2026|3/26|0326|032026|March 2026|mar 26|2026-03|2026-03-09'],
    ['en-US', '', '13/2026|March|2026'],
    ['en-US', '2026-03', '2026 3'],
    ['ja', '', '2012'],
  ]))

describe('years', () =>
  expectRows(new Scale('year'), [
    ['en-US', '2026', '2026|26'],
    ['th', '2026', '2569'],
    ['en-US', '', '202|March'],
  ]))

test('a field that the format leaves out comes from the present value', () => {
  const { parser } = textFor('en-US', new Scale('minute'), { format: { month: 'short', day: 'numeric' } })
  expect(parser.parse('Apr 2', { today, current: '1999-01-01T09:15' })).toBe('1999-04-02T09:15')
  expect(parser.parse('Apr 2 2030 3pm', { today, current: '1999-01-01T09:15' })).toBe('2030-04-02T15:00')
})

test.each([
  ['2026-03-09', '3/9/26'],
  ['1926-03-09', '03/09/1926'],
  ['0120-03-09', '0120-03-09'],
])('with a two-digit year in the format, %s is written as %s', (value, text) => {
  expect(
    joinParts(textFor('en-US', undefined, { format: { dateStyle: 'short' } }).partsOf(value, today)),
  ).toBe(text)
})

test.each([
  ['en-US', 'mm/dd/yyyy'],
  ['de', 'tt.mm.jjjj'],
  ['fr', 'jj/mm/aaaa'],
  ['ru', 'дд.мм.гггг'],
  ['ja', '年/月/日'],
])('the placeholder in %s is %s', (tag, placeholder) => expect(textFor(tag).placeholder).toBe(placeholder))

test('a long paste is refused, as is one with many ambiguous words', () => {
  const { parser } = textFor('es', new Scale('minute'))
  for (const text of ['1/'.repeat(100_000), 'mar a '.repeat(30)])
    expect(parser.parse(text, { today })).toBe('')
})
