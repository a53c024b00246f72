<script setup lang="ts">
// Each mistake must be a type error, and stands beside the correct code, which must not be one.
import { type } from 'arktype'
import {
  Accordion,
  Autocomplete,
  Checkbox,
  CheckboxGroup,
  Combobox,
  ConfigProvider,
  createPlinth,
  Field,
  Form,
  Menu,
  NavigationMenu,
  Primitive,
  Radio,
  RadioGroup,
  Select,
  Tabs,
  Toggle,
  ToggleGroup,
  useFieldControl,
  useForm,
  type TypedForm,
  type TypedParts,
} from 'plinth-vue'
import de from 'plinth-vue/locales/de'
import * as v from 'valibot'
import { ref } from 'vue'
import * as z from 'zod'

type Size = 's' | 'm'
interface Tree {
  id: number
  name: string
}
interface Booking {
  email: string
  address?: { city: string }
  guests: { name: string; age: number | null }[]
}

const size = ref<Size>('s')
const sizes = ref<Size[]>([])
const text = ref('')
const trees: Tree[] = []
const groups = [{ title: 'Broadleaf', items: trees }]

type Sizes = TypedParts<Size>
const SizeSelect = Select.Root as Sizes['SelectRoot']
const SizeItem = Select.Item as Sizes['SelectItem']
const SizeValue = Select.Value as Sizes['SelectValue']
const SizeTrigger = Select.Trigger as Sizes['SelectTrigger']
const SizeRadios = RadioGroup as Sizes['RadioGroup']
const SizeRadio = Radio.Root as Sizes['RadioRoot']
const SizeBoxes = CheckboxGroup as Sizes['CheckboxGroup']
const SizeBox = Checkbox.Root as Sizes['CheckboxRoot']
const SizeToggles = ToggleGroup as Sizes['ToggleGroup']
const SizeToggle = Toggle as Sizes['Toggle']
const SizeChoices = Menu.RadioGroup as Sizes['MenuRadioGroup']
const SizeChoice = Menu.RadioItem as Sizes['MenuRadioItem']
const SizeTabs = Tabs.Root as Sizes['TabsRoot']
const SizeTab = Tabs.Tab as Sizes['TabsTab']
const SizePanel = Tabs.Panel as Sizes['TabsPanel']
const SizeAccordion = Accordion.Root as Sizes['AccordionRoot']
const SizeSection = Accordion.Item as Sizes['AccordionItem']
const SizeNavigation = NavigationMenu.Root as Sizes['NavigationMenuRoot']
const SizeLinks = NavigationMenu.Item as Sizes['NavigationMenuItem']

type Trees = TypedParts<Tree, true>
const TreeCombobox = Combobox.Root as Trees['ComboboxRoot']
const TreeList = Combobox.List as Trees['ComboboxList']
const TreeItem = Combobox.Item as Trees['ComboboxItem']
const TreeValue = Combobox.Value as Trees['ComboboxValue']

type Groups = TypedParts<Tree, false, (typeof groups)[number]>
const GroupSearch = Autocomplete.Root as Groups['AutocompleteRoot']
const GroupList = Autocomplete.List as Groups['AutocompleteList']
const TreeGroup = Autocomplete.Group as Groups['AutocompleteGroup']
const GroupItem = Autocomplete.Item as Groups['AutocompleteItem']
const SearchText = Autocomplete.Value as Groups['AutocompleteValue']

const BookingForm = Form as TypedForm<Booking>['Form']
const BookingField = Field.Root as TypedForm<Booking>['FieldRoot']

const zod = z.object({ age: z.string().transform(Number) })
const valibot = v.objectAsync({ age: v.pipe(v.string(), v.transform(Number)) })
const ark = type({ age: 'string.numeric.parse' })
const saveAge = (values: { age: number }) => values
const saveText = (values: { age: string }) => values
const saveMore = (values: { age: number; name: string }) => values

useForm({ schema: zod, onFormSubmit: ({ age }) => age.toFixed() })
useForm({ schema: () => valibot, onFormSubmit: ({ age }) => age.toFixed() })
useForm({ schema: ark, onFormSubmit: ({ age }) => age.toFixed() })
// @ts-expect-error The schema has no such key.
useForm({ schema: zod, onFormSubmit: ({ name }) => name })

useFieldControl({ value: size, onReset: (first) => (size.value = first) })
// @ts-expect-error It needs the value.
useFieldControl({})

createPlinth({ locale: text, messages: () => ({ ...de, removed: (label) => label.trim() }) })
// @ts-expect-error This message is a function.
createPlinth({ messages: { removed: 'Entfernt' } })
</script>

<template>
  <SizeSelect v-model="size" />
  <!-- @vue-expect-error The model is of another type than the items. -->
  <SizeSelect v-model="text" />
  <SizeItem v-slot="{ selected }" value="m" as="a" href="#">{{ selected }}</SizeItem>
  <SizeItem :value="null" />
  <!-- @vue-expect-error There is no such size. -->
  <SizeItem value="xl" />
  <SizeValue v-slot="{ value, label }" placeholder="Size">{{ value?.toUpperCase() ?? label }}</SizeValue>
  <SizeValue v-slot="{ value }">
    <!-- @vue-expect-error Nothing may be selected. -->
    {{ value.toUpperCase() }}
  </SizeValue>
  <SizeTrigger v-slot="{ value, open }">{{ open && value?.length }}</SizeTrigger>
  <SizeTrigger v-slot="{ value }">
    <!-- @vue-expect-error A size is text. -->
    {{ value?.label }}
  </SizeTrigger>

  <SizeRadios v-model="size"><SizeRadio value="s" /></SizeRadios>
  <!-- @vue-expect-error -->
  <SizeRadio value="xl" />
  <!-- @vue-expect-error A radio needs its value. -->
  <SizeRadio />
  <SizeBoxes v-model="sizes"><SizeBox value="s" /><SizeBox parent /></SizeBoxes>
  <!-- @vue-expect-error -->
  <SizeBox :value="1" />
  <SizeToggles v-model="sizes"><SizeToggle value="s" /></SizeToggles>
  <!-- @vue-expect-error -->
  <SizeToggle value="S" />
  <SizeChoices v-model="size"><SizeChoice value="s" /></SizeChoices>
  <!-- @vue-expect-error -->
  <SizeChoice value="xl" />
  <SizeTabs v-model="size"><SizeTab value="s" /><SizePanel value="s" /></SizeTabs>
  <!-- @vue-expect-error -->
  <SizeTab value="xl" />
  <!-- @vue-expect-error -->
  <SizePanel value="xl" />
  <SizeAccordion v-model="sizes"><SizeSection value="s" /></SizeAccordion>
  <!-- @vue-expect-error -->
  <SizeSection value="xl" />
  <SizeNavigation default-value="s"><SizeLinks value="s" /></SizeNavigation>
  <!-- @vue-expect-error -->
  <SizeLinks value="xl" />

  <TreeCombobox :items="trees" multiple loading :clear-on-escape="false">
    <TreeValue v-slot="{ value }">{{ value.map(({ name }) => name) }}</TreeValue>
    <TreeValue v-slot="{ value }">
      <!-- @vue-expect-error It is a list under `multiple`. -->
      {{ value.name }}
    </TreeValue>
    <TreeList v-slot="{ items, empty }">
      <TreeItem v-for="tree in items" :key="tree.id" :value="tree">{{ empty || tree.name }}</TreeItem>
      <!-- @vue-expect-error A tree has no such member. -->
      <b v-for="tree in items" :key="tree.id" :title="tree.nmae" />
      <!-- @vue-expect-error The value is the tree, not its id. -->
      <TreeItem v-for="tree in items" :key="tree.id" :value="tree.id" />
    </TreeList>
  </TreeCombobox>

  <GroupSearch v-model="text" :items="groups">
    <SearchText v-slot="{ value }">{{ value.trim() }}</SearchText>
    <GroupList v-slot="{ items }">
      <TreeGroup v-for="group in items" :key="group.title" v-slot="{ items: members }" :items="group.items">
        <GroupItem v-for="tree in members" :key="tree.id" :value="tree" />
      </TreeGroup>
      <!-- @vue-expect-error These are groups, not trees. -->
      <GroupItem v-for="group in items" :key="group.title" :value="group" />
    </GroupList>
  </GroupSearch>

  <Form v-slot="{ formErrors, validating }" :schema="zod" @form-submit="({ age }) => age.toFixed()">
    {{ validating || formErrors[0]?.length }}
  </Form>
  <Form :schema="valibot" @form-submit="saveAge" @form-invalid="(errors) => errors.age?.join()" />
  <Form :schema="ark" @form-submit="saveAge" />
  <!-- @vue-expect-error The schema has no such key. -->
  <Form :schema="zod" @form-submit="(values) => values.name" />
  <!-- @vue-expect-error The listener gets the output, not the input. -->
  <Form :schema="valibot" @form-submit="saveText" />
  <!-- @vue-expect-error The listener needs more than the schema gives. -->
  <Form :schema="ark" @form-submit="saveMore" />
  <!-- @vue-expect-error This is the shape, not the schema. -->
  <Form :schema="zod.shape" />

  <BookingForm
    :errors="{ email: 'Taken', 'guests[0].age': ['Too young'] }"
    @form-submit="({ guests }) => guests.length"
  >
    <BookingField name="email" :validate="(email, { guests }) => email.trim() && guests[0]?.name" />
    <BookingField v-slot="{ validating }" name="address.city" as="p">{{ validating }}</BookingField>
    <BookingField v-for="at in 2" :key="at" :name="`guests[${at}].age`" :validate="(age) => age?.toFixed()" />
    <!-- @vue-expect-error There is no such name. -->
    <BookingField name="address.town" />
    <!-- @vue-expect-error A row needs its index. -->
    <BookingField name="guests.name" />
    <!-- @vue-expect-error An age is a number. -->
    <BookingField name="guests[0].age" :validate="(age) => age?.trim()" />
    <!-- @vue-expect-error The form has no such value. -->
    <BookingField name="email" :validate="(_, values) => values.mail" />
  </BookingForm>
  <!-- @vue-expect-error The form has no such value. -->
  <BookingForm @form-submit="(values) => values.mail" />
  <!-- @vue-expect-error The form has no such field. -->
  <BookingForm :errors="{ mail: 'Taken' }" />

  <ConfigProvider locale="de" :messages="de" container="#popups" nonce="abc" />
  <!-- @vue-expect-error There is no such message. -->
  <ConfigProvider :messages="{ increase: 'Mehr' }" />
  <Primitive as="a" href="#" />
  <!-- @vue-expect-error A div has no such attribute. -->
  <Primitive href="#" />
</template>
