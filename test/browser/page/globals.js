import * as Vue from 'vue'
import base from './base.css?raw'
import * as probes from './probes.js'

const problems = []
console.warn = console.error = (...args) => problems.push(args.join(' '))
addEventListener('error', (event) => problems.push(event.message))
addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)))

export function addStyle(text, parent = document.head) {
  parent.append(Object.assign(document.createElement('style'), { textContent: text }))
}

addStyle(base)
Object.assign(window, probes, { Vue, addStyle, problems, log: [] })
