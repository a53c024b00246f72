<script setup lang="ts">
import type { MenuHandle } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { useTemplateRef } from 'vue'
import DueDate from './DueDate.vue'
import LabelDot from './LabelDot.vue'
import PriorityIcon from './PriorityIcon.vue'
import { keyOf, type Issue } from './state/issue'
import { useTracker } from './state/tracker'
import StatusIcon from './StatusIcon.vue'
import UiCheckbox from './ui/UiCheckbox.vue'
import UiIcon from './ui/UiIcon.vue'
import UiIconButton from './ui/UiIconButton.vue'

const { issue } = defineProps<{ issue: Issue; menu: MenuHandle<Issue> }>()
const { actions, isNarrow } = useTracker()
const title = useTemplateRef('title')
const focus = () => title.value?.focus()

/**
 * The title is the row's button for keyboard users. Its click bubbles to the row, and the editor returns focus to the
 * title.
 */
function open({ target }: MouseEvent) {
  const endsTextSelection = target !== title.value && getSelection()?.type === 'Range'
  if (endsTextSelection) return
  focus()
  actions.edit(issue)
}

defineExpose({ focus })
</script>

<template>
  <tr class="tk-row" @click="open">
    <!-- The whole cell stops clicks, so that a click that just misses the control does not open the issue. -->
    <td class="tk-pick" @click.stop>
      <UiCheckbox :value="issue.id" :aria-label="`Select ${keyOf(issue)}`" />
    </td>
    <td v-if="!isNarrow" class="tk-id">{{ keyOf(issue) }}</td>
    <td>
      <div v-if="isNarrow" class="tk-cell tk-summary">
        <span class="tk-id">{{ keyOf(issue) }}</span>
        <span>{{ issue.team }}</span>
        <span v-if="issue.due">Due <DueDate :day="issue.due" /></span>
      </div>
      <div class="tk-cell tk-subject">
        <button ref="title" class="tk-issue" type="button" aria-haspopup="dialog">{{ issue.title }}</button>
        <span v-if="issue.attachments?.length" class="tk-cell" role="img" aria-label="Has attachments"
          ><UiIcon name="clip"
        /></span>
        <span v-for="label in issue.labels" :key="label" class="tk-tag"><LabelDot :label />{{ label }}</span>
      </div>
      <div v-if="isNarrow" class="tk-cell tk-summary">
        <span class="tk-cell"><StatusIcon :status="issue.status" />{{ issue.status }}</span>
        <span class="tk-cell"><PriorityIcon :priority="issue.priority" />{{ issue.priority }}</span>
      </div>
    </td>
    <template v-if="!isNarrow">
      <td>
        <span class="tk-cell"><StatusIcon :status="issue.status" />{{ issue.status }}</span>
      </td>
      <td>
        <span class="tk-cell"><PriorityIcon :priority="issue.priority" />{{ issue.priority }}</span>
      </td>
      <td>{{ issue.team }}</td>
      <td><DueDate v-if="issue.due" :day="issue.due" /></td>
    </template>
    <td class="tk-more" @click.stop>
      <Menu.Trigger as-child :handle="menu" :payload="issue">
        <UiIconButton icon="more" :label="`Actions for ${keyOf(issue)}`" />
      </Menu.Trigger>
    </td>
  </tr>
</template>

<style scoped>
.tk-row {
  border-top: 1px solid var(--demo-line);
  color: var(--demo-muted);
  cursor: pointer;

  &:hover,
  &:has(:focus-visible, [aria-expanded='true']) {
    background: var(--demo-stage);
  }
  &:has([data-checked]) {
    background: color-mix(in srgb, var(--demo-tint) 60%, transparent);
  }
  /* Picking an issue with the mouse in the palette moves focus here, and the browser then shows no focus ring. */
  &:has(.tk-issue:focus) {
    background: var(--demo-tint);
    box-shadow: inset 3px 0 var(--demo-accent);
  }
  :deep(:is(button, [role='checkbox'])) {
    scroll-margin-block: 12px var(--covered);
  }
  td {
    height: 37px;
    padding: 0 8px;
  }
  .tk-pick {
    padding-inline-start: 14px;
    cursor: default;
  }
  .tk-more {
    padding: 0;
    cursor: default;
    line-height: 0;
  }
}
.tk-cell {
  display: flex;
  align-items: center;
  gap: 7px;
  white-space: nowrap;
}
/* Labels that do not fit beside the title go under it. */
.tk-subject {
  flex-wrap: wrap;
  row-gap: 3px;
  padding-block: 6px;
}
.tk-id {
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}
.tk-issue {
  margin-inline-end: 4px;
  padding: 0;
  border: 0;
  border-radius: 3px;
  background: none;
  color: var(--demo-text);
  font: inherit;
  font-weight: 500;
  text-align: start;
  white-space: normal;
  overflow-wrap: anywhere;
  cursor: inherit;
}
.tk-tag {
  display: flex;
  align-items: center;
  gap: 5px;
  padding: 0 8px;
  border: 1px solid var(--demo-line);
  border-radius: 10px;
  font-size: 12px;
}
.tk-summary {
  flex-wrap: wrap;
  gap: 2px 12px;
  font-size: 13px;

  &:first-child {
    margin-top: 8px;
  }
  &:last-child {
    margin-bottom: 10px;
  }
}

@media (width < 1120px) {
  .tk-subject {
    padding-block: 0 5px;
  }
}
</style>
