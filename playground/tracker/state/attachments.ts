import * as z from 'zod'
import type { Attachment } from './issue'

export const attachmentsSchema = z
  .array(z.object({ name: z.string(), type: z.string(), lastModified: z.number(), base64: z.base64() }))
  .optional()

export async function toAttachment(file: File): Promise<Attachment> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return { name: file.name, type: file.type, lastModified: file.lastModified, base64 }
}

export const toFile = ({ name, type, lastModified, base64 }: Attachment) =>
  new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name, {
    type,
    lastModified,
  })
