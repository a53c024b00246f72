import ar from '../src/locales/ar.js'
import de from '../src/locales/de.js'
import en from '../src/locales/en.js'
import es from '../src/locales/es.js'
import fr from '../src/locales/fr.js'
import he from '../src/locales/he.js'
import it from '../src/locales/it.js'
import ja from '../src/locales/ja.js'
import ko from '../src/locales/ko.js'
import nl from '../src/locales/nl.js'
import pl from '../src/locales/pl.js'
import pt from '../src/locales/pt.js'
import ru from '../src/locales/ru.js'
import tr from '../src/locales/tr.js'
import zh from '../src/locales/zh.js'

/** The messages that the package ships, by the name of their entry. */
export const LANGUAGES = { ar, de, en, es, fr, he, it, ja, ko, nl, pl, pt, ru, tr, zh }
