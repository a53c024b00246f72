// @vitest-environment node
import { expect, test } from 'vitest'
import { findCode } from './findCode.js'
import { normalizeCode } from './normalizeCode.js'

const entered = (text, options = {}) => normalizeCode(findCode(text, 6, options), options).join('')

test.each([
  ['123456', '123456'],
  [' 123-456\n', '123456'],
  ['123 456', '123456'],
  ['1 2 3 4 5 6', '123456'],
  ['12 34 56', '123456'],
  ['G-123456', '123456'],
  ['12', '12'],
  ['12345678', '12345678'],
  ['Valid for 10 minutes: 123456', '123456'],
  ['Your 6-digit code is 123 456. It ends at 10:30.', '123456'],
  ['Use 123–456 by 24.12.26', '123456'],
  ['Code 123456 10 minutes left', '123456'],
  ['10:30 123456', '123456'],
  ['123456 is your code.\n\n@example.com #123456', '123456'],
  ['Pay 1234.50 with 123456, or call 0800 654321', '123456'],
  ['123456 or https://example.com/t/654321', '123456'],
  ['验证码１２３４５６，10分钟内有效', '123456'],
  ['رمزك ١٢٣٤٥٦ صالح لمدة ١٠ دقائق', '123456'],
  ['Valid for 10 minutes', ''],
  ['Room 12, floor 34, desk 56', ''],
  ['Order 654321 has the code 123456', ''],
  ['Order 12345678', ''],
  ['555-123-4567', ''],
])('among digits, %j enters "%s"', (text, code) => expect(entered(text)).toBe(code))

test.each([
  ['alphanumeric', 'ab1-2cd', 'ab12cd'],
  ['alphanumeric', 'abc 123', 'abc123'],
  ['alphanumeric', 'AB 1234', 'AB1234'],
  ['alphanumeric', 'ab', 'ab'],
  ['alphanumeric', 'Please use the 6-digit code X7K9QP within 10 minutes.', 'X7K9QP'],
  ['alphanumeric', 'ACMECO: your code is x7k-9qp', 'x7k9qp'],
  ['alphanumeric', 'Your code is X7K 9QP.', 'X7K9QP'],
  ['alphanumeric', 'YOUR CODE IS X7K9QP', 'X7K9QP'],
  ['alphanumeric', 'コードはX7K9QPです。10分間有効', 'X7K9QP'],
  ['alphanumeric', 'Please try again', ''],
  ['alphanumeric', 'Hi Bob', ''],
  ['alphanumeric', 'Use X7K9QP or B2C3D4', ''],
  ['alpha', 'Please enter QWERTZ before 10', 'QWERTZ'],
  ['alpha', 'Please enter: qwertz', 'qwertz'],
  ['alpha', 'Note: please try again', ''],
  ['none', 'a#1 b$2', 'a#1b$2'],
  ['none', 'Please enter "a#1b$2".', 'a#1b$2'],
])('with %s, %j enters "%s"', (validationType, text, code) =>
  expect(entered(text, { validationType })).toBe(code),
)

test('codes that are rewritten to the same are one code', () => {
  const options = { validationType: 'alphanumeric', normalizeValue: (text) => text.toUpperCase() }
  expect(entered('Type x7k9qp (or X7K9QP)', options)).toBe('X7K9QP')
})
