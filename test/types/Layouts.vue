<script setup lang="ts">
import { Accordion, Avatar, Meter, NavigationMenu, Progress, Tabs, useAccordion, useTabs } from 'plinth-vue'
import { ref } from 'vue'

type Page = 'home' | 'help'

const page = ref<Page>('home')
const open = ref<Page[]>([])
const item = ref<Page | null>(null)

const tabs = useTabs({
  value: page,
  onValueChange: (value, { activationDirection }) => value + activationDirection,
})
const accordion = useAccordion({ value: open })
</script>

<template>
  <Tabs.Root v-model="page" @value-change="(value, { reason }) => value.length && reason === 'missing'">
    <Tabs.Tab v-slot="{ active }" value="home">{{ active.valueOf() }}</Tabs.Tab>
    <!-- @vue-expect-error A tab needs a value. -->
    <Tabs.Tab />
  </Tabs.Root>
  <button v-bind="tabs.getTabProps({ value: 'help' })" />
  <!-- @vue-expect-error There is no such page. -->
  <button v-bind="tabs.getTabProps({ value: 'shop' })" />

  <Accordion.Root v-slot="{ value }" v-model="open">{{ value[0]?.length }}</Accordion.Root>
  <!-- @vue-expect-error Its value is a list. -->
  <Accordion.Root v-model="page" />
  <p
    v-if="accordion.isMounted('home')"
    v-bind="accordion.getPanelProps({ value: 'home', hiddenUntilFound: true })"
  />

  <NavigationMenu.Root
    v-model="item"
    @value-change="(value, { reason }) => value?.length && reason === 'link-press'"
  />

  <Progress.Root :value="null">
    <Progress.Value v-slot="{ formattedValue }">{{ formattedValue?.length }}</Progress.Value>
  </Progress.Root>
  <!-- @vue-expect-error A meter has no unknown state. -->
  <Meter.Root :value="null" />
  <Avatar.Image :src="null" alt="" loading="lazy" @loading-status-change="(status) => status === 'loaded'" />
</template>
