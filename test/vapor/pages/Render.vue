<script setup vapor>
import { Menu } from 'plinth-vue'

const { log, state } = window
</script>

<template>
  <Menu.Root>
    <Menu.Trigger
      ><template #render="{ props }"
        ><button id="trigger" v-bind="props">Edit</button></template
      ></Menu.Trigger
    >
    <Menu.Positioner>
      <template #render="{ props: positioner }">
        <div v-bind="positioner">
          <Menu.Popup id="popup">
            <Menu.Item v-for="row in state.rows" :key="row" @click="log.push(row)">
              <template #render="{ props }"
                ><b v-bind="props">{{ row }}</b></template
              >
            </Menu.Item>
          </Menu.Popup>
        </div>
      </template>
    </Menu.Positioner>
  </Menu.Root>
</template>
