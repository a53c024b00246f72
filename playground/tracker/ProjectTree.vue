<!-- The tree that narrows the issues to a project or an area. It is beside the table, or in the drawer. -->
<script setup lang="ts">
import * as Tree from 'plinth-vue/tree'
import { ALL_PROJECTS, projectsIn, projectTree } from './state/projects'
import { useTracker } from './state/tracker'
import UiIcon from './ui/UiIcon.vue'

const { issues, filters } = useTracker()
const { criteria } = filters

const countIn = (id: string) =>
  issues.value.filter(({ project }) => projectsIn.get(id)!.includes(project)).length
</script>

<template>
  <Tree.Root
    v-slot="{ rows }"
    v-model="criteria.project"
    :items="projectTree"
    :default-expanded="[ALL_PROJECTS, 'Product', 'Foundations']"
    aria-label="Projects"
  >
    <Tree.Item v-for="row in rows" :key="row.key" :row class="tk-project" :style="{ '--level': row.level }">
      <Tree.ItemToggle class="tk-project-toggle"><UiIcon name="chevronRight" /></Tree.ItemToggle>
      {{ row.item.label }}
      <span class="tk-project-count">{{ countIn(row.key) }}</span>
    </Tree.Item>
  </Tree.Root>
</template>

<style scoped>
.tk-project {
  display: flex;
  align-items: center;
  min-height: 32px;
  padding-inline: calc((var(--level) - 1) * 12px) 10px;
  border-radius: 8px;
  cursor: default;
  user-select: none;

  &:hover {
    background: var(--demo-line);
  }
  &[data-selected] {
    background: var(--demo-tint);
    font-weight: 600;
  }
  &:focus-visible {
    outline: 2px solid var(--demo-accent);
    outline-offset: -2px;
  }
}
.tk-project-toggle {
  display: grid;
  place-items: center;
  width: 26px;
  height: 32px;
  color: var(--demo-muted);

  &:not([data-branch]) {
    visibility: hidden;
  }
  &[data-expanded] > * {
    rotate: 90deg;
  }
}
.tk-project-count {
  margin-inline-start: auto;
  color: var(--demo-muted);
  font-size: 13px;
  font-weight: 400;
}
</style>
