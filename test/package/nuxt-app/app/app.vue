<script setup>
/* global useMenu, ref, onMounted -- Nuxt imports them */
const { mounted, getTriggerProps, getPositionerProps, getPopupProps, getItemProps } = useMenu({
  sideOffset: 4,
})
const picked = ref('')
const actions = ['Cut', 'Copy'].map((name, id) => ({
  id,
  name,
  off: id === 0,
  run: () => (picked.value = `Edit: ${name}`),
}))
const isReady = ref(false)
onMounted(() => (isReady.value = true))
</script>

<template>
  <button v-bind="getTriggerProps()">Edit</button>
  <div v-if="mounted" v-bind="getPositionerProps()">
    <ul v-bind="getPopupProps()">
      <li
        v-for="a in actions"
        :key="a.id"
        v-bind="getItemProps({ value: a.id, disabled: a.off }, { onClick: a.run })"
      >
        {{ a.name }}
      </li>
    </ul>
  </div>
  <PMenuRoot
    ><PMenuTrigger>Parts</PMenuTrigger
    ><PMenuPositioner
      ><PMenuPopup><PMenuItem @click="picked = 'Parts: Copy'">Copy</PMenuItem></PMenuPopup></PMenuPositioner
    ></PMenuRoot
  >
  <MenuRoot
    ><MenuTrigger>Unprefixed</MenuTrigger
    ><MenuPositioner
      ><MenuPopup><MenuItem @click="picked = 'Unprefixed: Copy'">Copy</MenuItem></MenuPopup></MenuPositioner
    ></MenuRoot
  >
  <EntryMenu @pick="picked = $event" />
  <KeptNames />
  <FreeNames />
  <GermanForm />
  <output :data-ready="isReady">{{ picked }}</output>
</template>
