<!-- An item whose submenu chooses one of some options. -->
<script setup lang="ts" generic="Value extends string">
import * as Menu from 'plinth-vue/menu'
import UiIcon from './UiIcon.vue'
import UiMenu from './UiMenu.vue'

defineProps<{ label: string; options: readonly Value[] }>()
defineSlots<{ icon?(props: { option: Value }): unknown }>()
const value = defineModel<Value>({ required: true })
</script>

<template>
  <Menu.Root>
    <Menu.SubmenuTrigger class="tk-option">
      <slot name="icon" :option="value" />
      {{ label }}
      <UiIcon class="tk-option-end" name="chevronRight" />
    </Menu.SubmenuTrigger>
    <UiMenu :align-offset="-6">
      <Menu.RadioGroup v-model="value">
        <Menu.RadioItem v-for="option in options" :key="option" class="tk-option" :value="option">
          <slot name="icon" :option />
          {{ option }}
          <Menu.RadioItemIndicator class="tk-option-end" :keep-mounted="false">
            <UiIcon name="check" />
          </Menu.RadioItemIndicator>
        </Menu.RadioItem>
      </Menu.RadioGroup>
    </UiMenu>
  </Menu.Root>
</template>

<style scoped src="./popup.css" />
