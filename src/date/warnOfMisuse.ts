import { unref, watch } from 'vue'
import { warn } from '../warn.js'
import type { DateOptions, DateSelectionMode, DateTextOptions } from './date.types.js'
import { dateFormatFor, isKnownLocale, isUsableFormat } from './formats.js'
import { parseIso, textOf } from './iso.js'
import type { Limits } from './Limits.js'
import { entriesOf } from './model.js'
import { readPeriod, type Scale } from './Scale.js'

interface Checked {
  readonly family: string
  readonly options: DateOptions & DateTextOptions
  readonly mode: DateSelectionMode
  readonly scale: Scale
  readonly limits: Limits
}

function checkDate(prop: string, given: unknown, isRead: unknown, example: string, scale: Scale) {
  if (isRead || (given ?? '') === '') return
  const fix = `Give an ISO string, such as "${example}".`
  if (given instanceof Date)
    return `has a Date as its \`${prop}\`, and the day of a Date depends on a time zone. ${fix}`
  const text = textOf(given)
  if (parseIso(text)?.offset !== undefined && !scale.timeZone)
    return `has the instant "${text}" as its \`${prop}\`. Set \`timeZone\`, or give a value like "${example}".`
  return `cannot read "${text}" as its \`${prop}\`. ${fix}`
}

function checkDates({ options, mode, scale, limits }: Checked) {
  const example = scale.fromWall('2026-03-09T14:30:05')
  const checkModel = (prop: 'value' | 'defaultValue') => {
    const given = unref(options[prop])
    const isRangeObject = !!given && typeof given === 'object' && 'start' in given
    if (isRangeObject && mode !== 'range')
      return `has a range as its \`${prop}\`. Set \`selectionMode\` to "range".`
    return entriesOf(given, mode).map((entry) => checkDate(prop, entry, scale.read(entry), example, scale))
  }
  const checkLimit = (prop: 'min' | 'max') =>
    checkDate(prop, options[prop], scale.readLimit(options[prop]), example, scale)
  return [
    checkModel('value'),
    checkModel('defaultValue'),
    checkLimit('min'),
    checkLimit('max'),
    checkDate('today', options.today, readPeriod(options.today, 'day'), '2026-03-09', scale),
    limits.areReversed && 'has a `min` after its `max`, so both are ignored. Swap them.',
    options.minDays! > options.maxDays! &&
      'has a `minDays` above its `maxDays`, so no range is valid. Swap them.',
  ].flat()
}

function checkSettings({ family, options, mode, scale }: Checked) {
  const { locale, timeZone, format, granularity, selectionMode } = options
  const isKnown = !!locale && isKnownLocale(locale)
  return [
    locale &&
      !isKnown &&
      `does not know the \`locale\` "${locale}". Give a language tag, such as "de" or "de-DE".`,
    isKnown &&
      /^(chinese|dangi)/.test(dateFormatFor(locale, {}).resolvedOptions().calendar) &&
      `cannot show the lunar calendar of the \`locale\` "${locale}", and uses the Gregorian one. Remove its "-u-ca-".`,
    timeZone &&
      timeZone !== scale.timeZone &&
      `does not know the \`timeZone\` "${timeZone}", and uses UTC. Give an IANA name, such as "Europe/Berlin".`,
    format &&
      !isUsableFormat(format) &&
      'ignores its `format`. Give options that `Intl.DateTimeFormat` accepts, such as { dateStyle: "long" }.',
    granularity &&
      granularity !== scale.granularity &&
      `cannot have the \`granularity\` "${granularity}". Use ${scale.isTimeOnly ? '' : '"year", "month", "day", '}"minute" or "second".`,
    selectionMode &&
      selectionMode !== mode &&
      `cannot have the \`selectionMode\` "${selectionMode}". Use "single", "range" or "multiple".`,
    family === 'DateField' &&
      mode === 'multiple' &&
      'cannot have the `selectionMode` "multiple". Use a calendar, or a date picker without an input.',
  ]
}

/** Warns of each message that `find` returns, once for as long as it applies. */
export function warnWhile(part: string, find: () => unknown[]) {
  const findMessages = () => [...new Set(find().filter(Boolean))]
  const warnOfNew = (now: unknown[], before: unknown[] = []) =>
    now.filter((message) => !before.includes(message)).forEach((message) => warn(`<${part}> ${message}`))
  watch(findMessages, warnOfNew, { immediate: true })
}

export const warnOfMisuse = (control: Checked) =>
  warnWhile(`${control.family}Root`, () => [...checkDates(control), ...checkSettings(control)])
