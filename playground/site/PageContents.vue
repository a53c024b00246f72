<script setup lang="ts">
import { useEventListener, useMediaQuery } from '@vueuse/core'
import * as Collapsible from 'plinth-vue/collapsible'
import { ref, shallowRef, useTemplateRef, watch } from 'vue'
import { RouterLink } from 'vue-router'
import type { Heading } from '../manual.types'
import { revealCurrent } from './revealCurrent'

const { headings } = defineProps<{ headings: Heading[] }>()

/** A heading counts as the current one when it is within this many pixels of the top of the window. */
const READING_LINE = 140

const isBeside = useMediaQuery('(width >= 1180px)')
const open = ref(false)
const current = shallowRef<Heading>()
const root = useTemplateRef('root')

const hasPassed = ({ id }: Heading) => document.getElementById(id)!.getBoundingClientRect().top < READING_LINE

useEventListener('scroll', () => (current.value = headings.findLast(hasPassed)), { passive: true })
watch(current, () => revealCurrent(root.value?.$el), { flush: 'post' })
</script>

<template>
  <Collapsible.Root
    ref="root"
    as="nav"
    class="site-contents"
    aria-label="On this page"
    :open="open || isBeside"
    @open-change="open = $event"
  >
    <p v-if="isBeside" class="site-caption">On this page</p>
    <Collapsible.Trigger v-else class="site-button">On this page</Collapsible.Trigger>
    <Collapsible.Panel as="ul">
      <li v-for="heading in headings" :key="heading.id" :data-level="heading.level">
        <RouterLink
          :to="{ hash: `#${heading.id}` }"
          :aria-current="heading === current ? 'location' : undefined"
        >
          {{ heading.text }}
        </RouterLink>
      </li>
    </Collapsible.Panel>
  </Collapsible.Root>
</template>

<style scoped>
.site-contents {
  padding-top: 16px;
  font-size: 13px;
}
.site-caption {
  padding-inline: 0;
}
ul {
  margin: 6px 0 0;
  padding: 0;
  list-style: none;
}
a {
  display: block;
  padding: 3px 0 3px 12px;
  border-inline-start: 2px solid var(--demo-line);
  color: var(--demo-text);
  text-decoration: none;
  overflow: hidden;
  text-overflow: ellipsis;
  outline-offset: -2px;

  &:hover {
    color: var(--demo-accent);
  }
}
li:not([data-level='2']) a {
  padding-inline-start: 24px;
  color: var(--demo-muted);
}
li[data-level] a[aria-current='location'] {
  border-color: var(--demo-accent);
  color: var(--demo-accent);
}

@media (width >= 1180px) {
  .site-contents {
    position: sticky;
    top: var(--header-height);
    grid-area: 1 / 2;
    align-self: start;
    box-sizing: border-box;
    max-height: calc(100dvh - var(--header-height));
    overflow-y: auto;
    padding-block: 32px;
    scrollbar-width: thin;
  }
}
</style>
