<!-- One menu that all rows share. Its payload is the issue of the row that opened it. -->
<script setup lang="ts">
import type { MenuHandle } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import PriorityIcon from './PriorityIcon.vue'
import { priorities, statuses, type Issue } from './state/issue'
import { projects } from './state/projects'
import { useTracker } from './state/tracker'
import StatusIcon from './StatusIcon.vue'
import UiIcon from './ui/UiIcon.vue'
import UiMenu from './ui/UiMenu.vue'
import UiMenuChoice from './ui/UiMenuChoice.vue'
import UiMenuItem from './ui/UiMenuItem.vue'
import UiMenuSeparator from './ui/UiMenuSeparator.vue'

defineProps<{ handle: MenuHandle<Issue> }>()
const { create, edit, change, remove } = useTracker().actions
</script>

<template>
  <!-- The menu is modal, so that the press that dismisses it does not open the row underneath. -->
  <Menu.Root v-slot="{ payload: issue }" :handle modal>
    <UiMenu v-if="issue" align="end">
      <UiMenuItem icon="edit" @click="edit(issue)">Edit…</UiMenuItem>
      <UiMenuChoice
        label="Status"
        :options="statuses"
        :model-value="issue.status"
        @update:model-value="(status) => change([issue], { status })"
      >
        <template #icon="{ option }"><StatusIcon :status="option" /></template>
      </UiMenuChoice>
      <UiMenuChoice
        label="Priority"
        :options="priorities"
        :model-value="issue.priority"
        @update:model-value="(priority) => change([issue], { priority })"
      >
        <template #icon="{ option }"><PriorityIcon :priority="option" /></template>
      </UiMenuChoice>
      <UiMenuChoice
        label="Project"
        :options="projects"
        :model-value="issue.project"
        @update:model-value="(project) => change([issue], { project })"
      >
        <template #icon><UiIcon name="folder" /></template>
      </UiMenuChoice>
      <UiMenuItem icon="copy" @click="create(issue)">Make a copy…</UiMenuItem>
      <UiMenuSeparator />
      <UiMenuItem icon="trash" danger @click="remove([issue])">Delete…</UiMenuItem>
    </UiMenu>
  </Menu.Root>
</template>
