<script setup lang="ts">
import {
  Button,
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <MenuRoot>
    <MenuTrigger as-child><Button class="button">Account</Button></MenuTrigger>
    <MenuPositioner :side-offset="6">
      <MenuPopup as="ul" class="popup menu fade">
        <MenuItem v-slot="{ highlighted }" as="li" class="item">
          Profile {{ highlighted ? '→' : '' }}
        </MenuItem>
        <MenuItem
          as="li"
          class="item"
          :class-name="({ highlighted }) => ({ loud: highlighted })"
        >
          Billing
        </MenuItem>
        <MenuItem>
          <template #render="{ props }">
            <li class="item" v-bind="props">
              Sign out
              <kbd>Ctrl Q</kbd>
            </li>
          </template>
        </MenuItem>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
</template>

<style scoped>
.loud {
  font-weight: 700;
}
</style>
