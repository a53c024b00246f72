<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import * as Toolbar from 'plinth-vue/toolbar'
import { statuses } from './state/issue'
import { useTracker } from './state/tracker'
import StatusIcon from './StatusIcon.vue'
import UiButton from './ui/UiButton.vue'
import UiIcon from './ui/UiIcon.vue'
import UiIconButton from './ui/UiIconButton.vue'
import UiMenu from './ui/UiMenu.vue'
import UiMenuItem from './ui/UiMenuItem.vue'

const { selection, actions, jumpTo } = useTracker()
const { ids, issues } = selection

/** The bar disappears when the selection is cleared, so focus must move elsewhere. */
function deselect() {
  jumpTo(issues.value[0]!)
  ids.value = []
}
</script>

<template>
  <Toolbar.Root v-if="issues.length" class="tk-bulk" aria-label="Selection">
    <span class="tk-bulk-count">{{ issues.length }} selected</span>
    <Menu.Root>
      <Toolbar.Button as-child>
        <Menu.Trigger :as="UiButton">Status<UiIcon name="chevronDown" /></Menu.Trigger>
      </Toolbar.Button>
      <UiMenu align="start">
        <UiMenuItem v-for="status in statuses" :key="status" @click="actions.change(issues, { status })">
          <StatusIcon :status />{{ status }}
        </UiMenuItem>
      </UiMenu>
    </Menu.Root>
    <Toolbar.Button :as="UiIconButton" icon="trash" label="Delete selected" @click="actions.remove(issues)" />
    <Toolbar.Button :as="UiIconButton" icon="close" label="Clear selection" @click="deselect" />
  </Toolbar.Root>
</template>

<style scoped>
.tk-bulk {
  position: fixed;
  inset: auto 0 76px;
  display: flex;
  align-items: center;
  gap: 6px;
  width: fit-content;
  margin-inline: auto;
  padding: 8px 8px 8px 16px;
  border: 1px solid var(--demo-line);
  border-radius: 12px;
  background: var(--demo-surface);
  box-shadow: var(--demo-shadow);

  /* At this width, a toast fits beside the bar. */
  @media (width >= 1160px) {
    bottom: 12px;
  }
}
.tk-bulk-count {
  margin-inline-end: 8px;
  font-weight: 500;
}
</style>
