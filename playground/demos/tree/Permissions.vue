<script setup lang="ts">
import { useComboboxFilter } from 'plinth-vue'
import * as Tree from 'plinth-vue/tree'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../rows.css'

interface Permission {
  id: string
  label: string
  disabled?: boolean
  children?: Permission[]
}

const area = (label: string, ...actions: string[]): Permission => ({
  id: label,
  label,
  children: actions.map((action) => ({
    id: `${action} ${label}`.toLowerCase(),
    label: `${action} ${label.toLowerCase()}`,
  })),
})

const permissions: Permission[] = [
  { id: 'sign in', label: 'Sign in', disabled: true },
  {
    id: 'content',
    label: 'Content',
    children: [
      area('Pages', 'View', 'Edit', 'Publish'),
      area('Media', 'View', 'Upload'),
    ],
  },
  area('Invoices', 'View', 'Refund'),
]
const granted = ref(['sign in', 'view pages', 'view media'])
const query = ref('')

const { contains } = useComboboxFilter()
const matches = ({ label }: Permission) => contains(label, query.value)
</script>

<template>
  <div class="demo-stage">
    <input
      v-model="query"
      type="search"
      class="demo-input"
      aria-label="Filter permissions"
      placeholder="Filter"
    />
    <Tree.Root
      v-slot="{ rows }"
      v-model:checked="granted"
      :items="permissions"
      :default-expanded="['content', 'Pages']"
      :filter="matches"
      class="demo-rows"
      aria-label="Permissions"
    >
      <Tree.Item
        v-for="row in rows"
        :key="row.key"
        :row
        class="demo-rows-item"
        :style="{ '--level': row.level }"
      >
        <Tree.ItemToggle class="demo-rows-toggle" />
        <Tree.ItemCheckbox
          v-slot="{ checked, indeterminate }"
          class="demo-checkbox"
        >
          <span
            v-if="checked || indeterminate"
            class="demo-checkbox-mark"
            :data-indeterminate="indeterminate || undefined"
          />
        </Tree.ItemCheckbox>
        {{ row.item.label }}
      </Tree.Item>
    </Tree.Root>
    <p class="demo-note">{{ granted.join(', ') }}</p>
  </div>
</template>

<style scoped>
.demo-input {
  width: min(100%, 300px);
  margin-bottom: -12px;
  font-size: 16px;
}
.demo-rows {
  height: 268px;
}
.demo-checkbox[data-disabled] {
  opacity: 0.5;
}
</style>
