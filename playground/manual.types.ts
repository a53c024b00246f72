/** A line of highlighted code, as pieces of text with their colours. */
export type Line = [text: string, color: string | undefined][]

export interface Code {
  text: string
  lines: Line[]
}

export interface SourceFile extends Code {
  /** The file's path, relative to the demo. */
  name: string
  /** The range of lines with imports, if there are enough imports to fold. */
  imports?: [start: number, end: number]
}

/** A piece of a page. It is data and not HTML, so that Vue renders it and text stays text. */
export type Content =
  | string
  | { kind: 'element'; tag: string; attributes: Record<string, unknown>; children: Content[] }
  | { kind: 'heading'; level: number; id: string; children: Content[] }
  | { kind: 'link'; to: string; children: Content[] }
  | { kind: 'image'; file: string; alt: string }
  | { kind: 'table'; isReference: boolean; children: Content[] }
  | { kind: 'code'; code: Code }
  | { kind: 'demo'; path: string; title: string; children: Content[] }

export interface Heading {
  id: string
  level: number
  text: string
}

export interface Page {
  title: string
  headings: Heading[]
  /** The demos on the page, as paths in `demos/`. */
  demos: string[]
  content: Content[]
}

export interface PageGroup {
  title: string
  pages: { title: string; to: string }[]
}

/** One search result: the text under one heading. */
export interface Section {
  to: string
  page: string
  heading: string
  text: string
  /** What other libraries call the family, in the first section of its page. */
  otherNames?: string
  isReference: boolean
}
