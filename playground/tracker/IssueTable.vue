<script setup lang="ts">
import { CheckboxGroup, useMenu } from 'plinth-vue'
import { useTemplateRef, watch } from 'vue'
import IssueRow from './IssueRow.vue'
import NoIssues from './NoIssues.vue'
import RowMenu from './RowMenu.vue'
import SortHeader from './SortHeader.vue'
import type { Issue } from './state/issue'
import { useTracker } from './state/tracker'
import UiCheckbox from './ui/UiCheckbox.vue'

const { sorting, paging, selection, issueToFocus, isNarrow } = useTracker()
const { sorted } = sorting
const { rows: shown } = paging
const { ids } = selection
const menu = useMenu<Issue>()
const rows = useTemplateRef('rows')

function focusRequestedRow() {
  rows.value?.find((row) => row?.$props.issue.id === issueToFocus.value?.id)?.focus()
  issueToFocus.value = undefined
}
watch(issueToFocus, focusRequestedRow, { flush: 'post' })
</script>

<template>
  <CheckboxGroup v-model="ids" class="tk-sheet" :all-values="shown.map(({ id }) => id)" aria-label="Issues">
    <table v-if="sorted.length" class="tk-table" aria-label="Issues">
      <thead>
        <tr>
          <td class="tk-narrow"><UiCheckbox parent aria-label="Select all" /></td>
          <SortHeader v-if="!isNarrow" column="ID" style="width: 72px" />
          <SortHeader column="Title" />
          <template v-if="!isNarrow">
            <SortHeader column="Status" style="width: 124px" />
            <SortHeader column="Priority" style="width: 104px" />
            <SortHeader column="Team" style="width: 84px" />
            <SortHeader column="Due" style="width: 64px" />
          </template>
          <td class="tk-narrow" />
        </tr>
      </thead>
      <tbody>
        <IssueRow v-for="issue in shown" ref="rows" :key="issue.id" :issue :menu />
      </tbody>
    </table>
    <NoIssues v-else />
  </CheckboxGroup>
  <p class="tk-shown" role="status">{{ sorted.length }} {{ sorted.length === 1 ? 'issue' : 'issues' }}</p>

  <RowMenu :handle="menu" />
</template>

<style scoped>
.tk-sheet {
  overflow: clip;
  border: 1px solid var(--demo-line);
  border-radius: 12px;
  background: var(--demo-page);
  box-shadow: 0 1px 2px rgb(0 0 0 / 0.04);
}
.tk-table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;

  thead {
    color: var(--demo-muted);
    font-size: 13px;
  }
  thead tr > * {
    height: 36px;
    padding: 0 8px;
    font-weight: 500;
  }
  thead .tk-narrow {
    width: 16px;
    padding-inline: 14px 8px;
  }
}
/* Tells assistive technology how many issues match the filters. */
.tk-shown {
  position: absolute;
  clip-path: inset(50%);
}
</style>
