import * as z from 'zod'
import { labels, priorities, statuses, teams, type Draft } from './issue'

export const draftSchema = z.object({
  title: z
    .string()
    .trim()
    .min(1, 'Give the issue a title.')
    .max(80, 'Keep it to 80 characters, and put the rest in the description.'),
  description: z.string(),
  status: z.enum(statuses),
  priority: z.enum(priorities),
  team: z.enum(teams),
  labels: z.array(z.enum(labels)),
  due: z.iso.date().nullable(),
}) satisfies z.ZodType<Draft>
