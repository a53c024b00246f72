<script setup lang="ts">
import { useMenu } from 'plinth-vue'
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

interface Invoice {
  id: number
  paid: boolean
}

const invoices = ref<Invoice[]>(
  Array.from({ length: 200 }, (_, index) => ({
    id: 1001 + index,
    paid: index % 3 > 0,
  })),
)
const menu = useMenu<Invoice>({ sideOffset: 4, align: 'end' })

function remove(invoice?: Invoice) {
  invoices.value = invoices.value.filter((each) => each !== invoice)
}
</script>

<template>
  <div class="demo-stage">
    <div class="rows">
      <table>
        <tbody>
          <tr v-for="invoice in invoices" :key="invoice.id">
            <td>Invoice {{ invoice.id }}</td>
            <td>{{ invoice.paid ? 'Paid' : 'Due' }}</td>
            <td>
              <Menu.Trigger
                :handle="menu"
                :payload="invoice"
                :label="`Actions for ${invoice.id}`"
                class="demo-button"
              >
                ⋯
              </Menu.Trigger>
            </td>
          </tr>
        </tbody>
      </table>
    </div>

    <Menu.Root v-slot="{ payload }" :handle="menu">
      <Menu.Positioner hide-when-detached>
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.Item
            v-if="payload"
            class="demo-item"
            @click="payload.paid = !payload.paid"
          >
            Mark as {{ payload.paid ? 'due' : 'paid' }}
          </Menu.Item>
          <Menu.Item class="demo-item" @click="remove(payload)">
            Delete {{ payload?.id }}
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>

<style scoped>
.rows {
  width: min(100%, 340px);
  height: 300px;
  overflow: auto;
  border: 1px solid var(--demo-line);
  border-radius: 10px;
  background: var(--demo-surface);
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 14px;
}
td {
  padding: 6px 12px;
  border-bottom: 1px solid var(--demo-line);
}
td:last-child {
  text-align: end;
}
.demo-button {
  padding: 1px 9px;
}
</style>
