<script setup lang="ts">
import { useForwardProps, useMenu, type MenuRootProps } from 'plinth-vue'
import { ref, useTemplateRef } from 'vue'
import DsButton from './wrappers/DsButton.vue'
import DsCombobox from './wrappers/DsCombobox.vue'
import DsInput from './wrappers/DsInput.vue'
import DsMenu from './wrappers/DsMenu.vue'
import DsPopup from './wrappers/DsPopup.vue'
import DsRadio from './wrappers/DsRadio.vue'
import DsSelect from './wrappers/DsSelect.vue'
import DsSwitch from './wrappers/DsSwitch.vue'

const props = defineProps<MenuRootProps & { label: string }>()
const emit = defineEmits<{ pick: [id: number]; done: [] }>()
const forwarded = useForwardProps(props, emit)
forwarded.value.label satisfies string
// @ts-expect-error An absent boolean stays absent.
forwarded.value.modal satisfies boolean
useForwardProps(() => ({ label: props.label })).value.label satisfies string
// @ts-expect-error It takes no list of names.
useForwardProps(props, ['label'])

const trees = [{ id: 1, name: 'Ash' }]
const tree = ref<(typeof trees)[number] | null>(null)
const [isOn, count] = [ref(false), ref(0)]
const size = ref<'s' | 'm'>('s')
const sizes = ref<('s' | 'm')[]>([])
const handle = useMenu<{ id: number }>({})
const menu = useTemplateRef('menu')
menu.value?.close()
</script>

<template>
  <DsMenu ref="menu" v-model:open="isOn" size="small" @open-change="(_, details) => details.cancel()" />
  <DsMenu v-slot="{ payload }" :handle>{{ payload?.id.toFixed() }}</DsMenu>
  <!-- @vue-expect-error It has no such size. -->
  <DsMenu size="huge" />
  <!-- @vue-expect-error `open` is a boolean. -->
  <DsMenu v-model:open="count" />

  <DsPopup side="left" />
  <!-- @vue-expect-error The wrapper leaves it out. -->
  <DsPopup :anchor="null" />

  <DsButton v-slot="{ disabled }" type="submit" tone="danger" @click="(event) => event.clientX">
    {{ disabled satisfies boolean }}
  </DsButton>
  <DsButton>
    <template #render="{ props: own, state }"
      ><a v-bind="own">{{ state.disabled }}</a></template
    >
  </DsButton>
  <!-- @vue-expect-error Its state has no such field. -->
  <DsButton v-slot="{ open }">{{ open }}</DsButton>

  <DsSelect v-model="size" @value-change="(value) => value?.toUpperCase()" />
  <DsSelect v-model="sizes" multiple>
    <template #value="{ value }">{{ value.map((each) => each.length) }}</template>
  </DsSelect>
  <!-- @vue-expect-error It is a list under `multiple`. -->
  <DsSelect v-model="size" multiple />

  <DsCombobox v-slot="{ items }" v-model="tree" :items="trees" :item-to-string-label="(it) => it.name">
    {{ items[0]?.name }}
  </DsCombobox>

  <DsRadio :value="1" />
  <!-- @vue-expect-error A required prop stays required. -->
  <DsRadio />
  <DsInput v-model.number="count" @value-change="(value) => value.toFixed()" />
  <DsSwitch v-model:checked="isOn" />
</template>
