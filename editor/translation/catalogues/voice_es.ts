<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Editor</name>
    <message>
      <location filename="../../voice/control/choices.py" />
      <source>{number}: say its next digit, or Confirm</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{number}: di la siguiente cifra, o «confirmar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/choices.py" />
      <source>No choice has the number {number}. Say one from 1 to {last}, or Cancel.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ninguna opción tiene el número {number}. Di uno del 1 al {last}, o «cancelar».</translation>
    </message>
    <message>
      <location filename="../../voice/control/controller.py" />
      <source>That is not undone, as the document has changed since.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se deshace, porque el documento ha cambiado desde entonces.</translation>
    </message>
    <message>
      <location filename="../../voice/control/controller.py" />
      <source>Asleep until you say Wake</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dormido hasta que digas «despertar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/controller.py" />
      <source>Asleep</source>
      <translation>Dormido</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_keys.py" />
      <source>It can go no further.</source>
      <translation>No puede ir más lejos.</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_keys.py" />
      <source>There is nothing there to delete.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ahí no hay nada que eliminar.</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_keys.py" />
      <source>Delete {text}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar {text}</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>{action} {text}? Say its number, or Cancel</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿{action} {text}? Di su número, o «cancelar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>{action} {text}? Say One, or Cancel</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿{action} {text}? Di «uno» o «cancelar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>{text} is in your vocabulary</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{text} está en tu vocabulario</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>Show Numbers: there is no text.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Mostrar números: no hay texto.</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>Say a line's number</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di el número de una línea</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>Go to the line</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ir a la línea</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>Say a word's number, or Cancel to stay at the line's start</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di el número de una palabra, o «cancelar» para quedarte al principio de la línea</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>A text field keeps no sound.</source>
      <translation>Un campo de texto no conserva el sonido.</translation>
    </message>
    <message>
      <location filename="../../voice/control/editing_verbs.py" />
      <source>The cursor has moved. There is no text here yet</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El cursor se ha movido. Aquí aún no hay texto</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>About {seconds} seconds after {words} could not be made out</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se entendieron unos {seconds} segundos después de {words}</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>About {seconds} seconds at the start could not be made out</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se entendieron unos {seconds} segundos al principio</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>“{phrase}” is not a command</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«{phrase}» no es un comando</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>heard {text}, {reason}</source>
      <translation>se oyó {text}, {reason}</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{reason} (closest: {name})</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{reason} (lo más parecido: {name})</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{reason}. To write, say Dictate first</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{reason}. Para escribir, di antes Dictar</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>heard {text}, but not clearly. Say it again</source>
      <translation>se oyó {text}, pero no con claridad. Dilo otra vez</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{reason}. Try {phrase}</source>
      <translation>{reason}. Prueba {phrase}</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Nearly heard {name}. Say it again now, or Confirm</source>
      <translation>Casi se oyó {name}. Repítelo ahora, o di Confirmar</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Nearly heard {name}. Say it again now</source>
      <translation>Casi se oyó {name}. Repítelo ahora</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Nowhere to write “{text}”: its place has been closed</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay dónde escribir «{text}»: su lugar se ha cerrado</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Nowhere to write “{text}”: the cursor is not in a text field. Say Confirm or Cancel</source>
      <translation>No hay dónde escribir «{text}»: el cursor no está en un campo de texto. Di Confirmar o Cancelar</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Typed, and not shown, as this is a password</source>
      <translation>Escrito, pero no se muestra porque es una contraseña</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Waiting. Nothing is shown, as this is a password</source>
      <translation>Esperando. No se muestra nada porque es una contraseña</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Not done. Nothing is shown, as this is a password</source>
      <translation>No se hizo. No se muestra nada porque es una contraseña</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Not done: {text}, as this program's text cannot be read. Say Type That to write what you said</source>
      <translation>No se hizo: {text}, porque no se puede leer el texto de este programa. Di Escribe eso para escribir lo que dijiste</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Not done: {text} needs words that you have not said. Say the new words, or Type That to write it</source>
      <translation>No se ha hecho: {text} necesita palabras que no has dicho. Di las palabras nuevas, o Teclear eso para escribirlo</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Not understood: {text}. Try {example}, or say Type That to write what you said</source>
      <translation>No se ha entendido: {text}. Prueba con {example}, o di Teclear eso para escribir lo que has dicho</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{action}: there is no such text here. Say Type That to write what you said</source>
      <translation>{action}: aquí no hay tal texto. Di Teclear eso para escribir lo que has dicho</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{action}: {text} is not in the text. Say Type That to write what you said</source>
      <translation>{action}: {text} no está en el texto. Di Teclear eso para escribir lo que has dicho</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Would run {name}</source>
      <translation>Se ejecutaría {name}</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>Would be ignored: {reason}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ignoraría: {reason}</translation>
    </message>
    <message>
      <location filename="../../voice/control/explanations.py" />
      <source>{name}: it changes nothing here</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}: aquí no cambia nada</translation>
    </message>
    <message>
      <location filename="../../voice/control/history.py" />
      <source>“{text}”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«{text}»</translation>
    </message>
    <message>
      <location filename="../../voice/control/mover.py" />
      <source>Say the number of the place, or Cancel</source>
      <translation>Di el número del lugar, o Cancelar</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: {reason}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: {reason}</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: it was said while practising</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: se dijo durante una prueba</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: the place where you said it has been closed</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: el lugar donde lo dijiste se ha cerrado</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: the editor was busy</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: el editor estaba ocupado</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: this dialog takes no number</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: este diálogo no admite números</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>{name}: it is on already</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}: ya está activado</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: another program is in front</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: hay otro programa delante</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Ignored: the window in front may have changed since you spoke</source>
      <translation>Ignorado: puede que la ventana activa haya cambiado desde que hablaste</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Not written, as another program is in front: {text}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha escrito, porque hay otro programa delante: {text}</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>{name}: another program is in front. Say Dictate to write there, or go back to the editor</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}: hay otro programa delante. Di Dictar para escribir allí, o vuelve al editor</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Not done</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha hecho</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>Not chosen: the numbers went when you typed</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha elegido: los números desaparecieron al teclear</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>{name}: the text was changed after you spoke. Say it again</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}: el texto cambió después de que hablaras. Dilo otra vez</translation>
    </message>
    <message>
      <location filename="../../voice/control/objections.py" />
      <source>{name}: you have typed since you spoke. Say it again</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}: has tecleado después de hablar. Dilo otra vez</translation>
    </message>
    <message>
      <location filename="../../voice/control/outside.py" />
      <source>Not changed: only what you dictated since your last key or click can be revised here.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Sin cambios: aquí solo se puede revisar lo dictado desde tu última tecla o clic.</translation>
    </message>
    <message>
      <location filename="../../voice/control/outside.py" />
      <source>That works only in the editor. Here, say “press” and the keys.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eso solo funciona en el editor. Aquí, nombra las teclas, como en «pulsar intro».</translation>
    </message>
    <message>
      <location filename="../../voice/control/outside.py" />
      <source>Not done: that reaches beyond the text near the cursor, which is all that is read here.</source>
      <translation>No se hizo: va más allá del texto cercano al cursor, que es lo único que se lee aquí.</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Select</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Seleccionar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Delete</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Cut</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cortar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Copy</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Quote</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Entrecomillar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Parenthesize</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Poner entre paréntesis</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Capitalize</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Poner mayúscula inicial a</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Uppercase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Poner en mayúsculas</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Lowercase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Poner en minúsculas</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Bold</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Negrita</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Italicize</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cursiva</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Underline</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Subrayar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Cross out</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tachar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Superscript</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Superíndice</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Subscript</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Subíndice</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Go before</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ir antes de</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Go after</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ir después de</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Correct</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Corregir</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Move up</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Subir</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Move down</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Bajar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Find</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Respell</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Deletrear</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Learn</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aprender</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Go to</source>
      <translation>Ir a</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Extend through</source>
      <translation>Extender hasta</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Move to the start</source>
      <translation>Mover al principio</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Move to the end</source>
      <translation>Mover al final</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Replace all</source>
      <translation>Reemplazar todo</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Read</source>
      <translation>Leer</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>Play</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>{action} last</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{action} hacia atrás</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>{action} next</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{action} hacia delante</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>{action} to start of</source>
      <translation>{action} hasta el principio de</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>{action} to end of</source>
      <translation>{action} hasta el final de</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such character</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no existe ese carácter</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such word</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no existe esa palabra</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such sentence</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no existe esa frase</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such line</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no existe esa línea</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such paragraph</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no existe ese párrafo</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such section</source>
      <translation>no existe esa sección</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such heading</source>
      <translation>no existe ese título</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such item</source>
      <translation>no existe ese elemento</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such row</source>
      <translation>no existe esa fila</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such cell</source>
      <translation>no existe esa celda</translation>
    </message>
    <message>
      <location filename="../../voice/control/partial_command.py" />
      <source>there is no such document</source>
      <translation>no existe ese documento</translation>
    </message>
    <message>
      <location filename="../../voice/control/performer.py" />
      <source>{name} was cancelled</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha cancelado {name}</translation>
    </message>
    <message>
      <location filename="../../voice/control/performer.py" />
      <source>That was cancelled</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha cancelado</translation>
    </message>
    <message>
      <location filename="../../voice/control/performer.py" />
      <source>A command can be repeated at most {most} times. Nothing was done.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Un comando se puede repetir como máximo {most} veces. No se ha hecho nada.</translation>
    </message>
    <message>
      <location filename="../../voice/control/performer.py" />
      <source>Zero is for spelling and for numbered choices.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El cero sirve para deletrear y para las opciones numeradas.</translation>
    </message>
    <message>
      <location filename="../../voice/control/performer.py" />
      <source>A command can be repeated at most {most} times, not {times}. Nothing was done.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Un comando se puede repetir como máximo {most} veces, no {times}. No se ha hecho nada.</translation>
    </message>
    <message>
      <location filename="../../voice/control/planner.py" />
      <source>Format {text}</source>
      <translation>Dar formato a {text}</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>No window is called {name}. Say Switch Window.</source>
      <translation>Ninguna ventana se llama {name}. Di Cambiar de ventana.</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Nothing here is called {name}. Say Show Controls, or Mouse Grid.</source>
      <translation>Aquí nada se llama {name}. Di Mostrar controles o Cuadrícula del ratón.</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Click {name}</source>
      <translation>Clic en {name}</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>This window shows no controls. Say Mouse Grid.</source>
      <translation>Esta ventana no muestra controles. Di Cuadrícula del ratón.</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Say Click and a name, or aim with Mouse Grid first.</source>
      <translation>Di Clic y un nombre, o apunta antes con Cuadrícula del ratón.</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Press {keys}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Pulsar {keys}</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Switch to {name}</source>
      <translation>Cambiar a {name}</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>There is no window to switch to.</source>
      <translation>No hay ninguna ventana a la que cambiar.</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>{action}? Say Confirm, or Cancel</source>
      <translation>¿{action}? Di Confirmar o Cancelar</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Say a number from 1 to {last}, or Cancel.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di un número del 1 al {last}, o «cancelar».</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Say a number, or Click, Double Click, Right Click, Undo or Cancel</source>
      <translation>Di un número, o Clic, Doble clic, Clic derecho, Deshacer o Cancelar</translation>
    </message>
    <message>
      <location filename="../../voice/control/pointing.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../voice/control/replacing.py" />
      <source>Replace {old} with {new}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Reemplazar {old} por {new}</translation>
    </message>
    <message>
      <location filename="../../voice/control/replacing.py" />
      <source>Spell it…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Deletrearlo…</translation>
    </message>
    <message>
      <location filename="../../voice/control/replacing.py" />
      <source>Correct {text}: say a number, or Cancel</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Corregir {text}: di un número, o «cancelar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/replacing.py" />
      <source>Spell {text}, then say Dictate or Stop</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Deletrea {text} y luego di «dictar» o «parar»</translation>
    </message>
    <message>
      <location filename="../../voice/control/replacing.py" />
      <source>Say what is to replace {text}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di qué debe reemplazar a {text}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/control/replacing.py" />
      <source>Replace {old} with {new} in {n} places</source>
      <extracomment>For one: Replace {old} with {new} in {n} place</extracomment>
      <translation>
        <numerusform>Reemplazar {old} por {new} en {n} lugar</numerusform>
        <numerusform>Reemplazar {old} por {new} en {n} lugares</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/control/surface_edits.py" />
      <source>That would change nothing.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eso no cambiaría nada.</translation>
    </message>
    <message>
      <location filename="../../voice/control/surface_edits.py" />
      <source>A text field holds no formatting.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Un campo de texto no admite formato.</translation>
    </message>
    <message>
      <location filename="../../voice/control/text_actions.py" />
      <source>Say an action first, such as Select or Delete.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di primero una acción, como «seleccionar» o «eliminar».</translation>
    </message>
    <message>
      <location filename="../../voice/control/text_actions.py" />
      <source>No numbered choices are showing here.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aquí no hay opciones numeradas a la vista.</translation>
    </message>
    <message>
      <location filename="../../voice/control/text_actions.py" />
      <source>{text} is not in the text</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{text} no está en el texto</translation>
    </message>
    <message>
      <location filename="../../voice/control/text_actions.py" />
      <source>nothing is selected, and no phrase was written here</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no hay nada seleccionado y aquí no se ha escrito ninguna frase</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>As I Said It: nothing was left out of the last phrase, or the text has changed since.</source>
      <translation>Como lo dije: no se omitió nada de la última frase, o el texto ha cambiado desde entonces.</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>Space</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Espacio</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>{text} changes nothing here.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{text} no cambia nada aquí.</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>{text} (in place of {old})</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{text} (en lugar de {old})</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>Scratch That: no phrase is left to take back.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No queda ninguna frase que retirar.</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>Scratched {text}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha retirado {text}</translation>
    </message>
    <message>
      <location filename="../../voice/control/writer.py" />
      <source>New item</source>
      <translation>Nuevo elemento</translation>
    </message>
    <message>
      <location filename="../../voice/learning_job.py" />
      <source>Mistakes in {words} words kept aside as a test: {before} before, {after} after.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Errores en {words} palabras apartadas como prueba: {before} antes, {after} después.</translation>
    </message>
    <message>
      <location filename="../../voice/learning_job.py" />
      <source>Your voice is learned.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tu voz está aprendida.</translation>
    </message>
    <message>
      <location filename="../../voice/learning_job.py" />
      <source>That is no better, so dictation is unchanged. More sentences may help.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No es mejor, así que el dictado no cambia. Más frases pueden ayudar.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/reader.py" />
      <source>There is nothing to read.</source>
      <translation>No hay nada que leer.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/reader.py" />
      <source>Reading aloud</source>
      <translation>Leyendo en voz alta</translation>
    </message>
    <message>
      <location filename="../../voice/reading/reader.py" />
      <source>Reading has stopped. {cause}</source>
      <translation>La lectura se ha detenido. {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/reading/speaker.py" />
      <source>The speech engine does not answer.</source>
      <translation>El sintetizador de voz no responde.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/voices.py" />
      <source>No voice for {language} is installed.</source>
      <translation>No hay ninguna voz instalada para {language}.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/voices.py" />
      <source>Nothing can be read aloud, as no speech engine answers.</source>
      <translation>No se puede leer en voz alta, porque no responde ningún sintetizador de voz.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/voices.py" />
      <source>Add a voice in Settings ▸ Time &amp; language ▸ Speech.</source>
      <translation>Añade una voz en Configuración ▸ Hora e idioma ▸ Voz.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/voices.py" />
      <source>Add a voice in System Settings ▸ Accessibility ▸ Spoken Content.</source>
      <translation>Añade una voz en Ajustes del Sistema ▸ Accesibilidad ▸ Contenido leído.</translation>
    </message>
    <message>
      <location filename="../../voice/reading/voices.py" />
      <source>Install Speech Dispatcher and its voices, then start the editor again. On Debian: {command}</source>
      <translation>Instala Speech Dispatcher y sus voces, y vuelve a iniciar el editor. En Debian: {command}</translation>
    </message>
    <message>
      <location filename="../../voice/recordings/playback.py" />
      <source>That sound is gone: a document keeps its last {minutes} minutes of dictation.</source>
      <translation>Ese sonido ya no está: un documento conserva sus últimos {minutes} minutos de dictado.</translation>
    </message>
    <message>
      <location filename="../../voice/recordings/playback.py" />
      <source>There is no recording of that: it was not dictated since the document was opened.</source>
      <translation>No hay grabación de eso: no se ha dictado desde que se abrió el documento.</translation>
    </message>
    <message>
      <location filename="../../voice/recordings/playback.py" />
      <source>Playing back</source>
      <translation>Reproduciendo</translation>
    </message>
    <message>
      <location filename="../../voice/recordings/transcript.py" />
      <source>{name} has been moved or changed since it was transcribed.</source>
      <translation>{name} se ha movido o modificado desde que se transcribió.</translation>
    </message>
    <message>
      <location filename="../../voice/recordings/transcript.py" />
      <source>In {name}, no words could be made out at {times}.</source>
      <translation>En {name} no se entendió ninguna palabra en {times}.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/bounds.py" />
      <source>Text cannot be moved across the edge of a table's cell.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede mover texto más allá del borde de una celda.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/bounds.py" />
      <source>Text cannot be moved into or out of emphasis, a link or code.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede mover texto hacia dentro o fuera de un énfasis, un enlace o un código.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/describing.py" />
      <source>That is too far from the cursor.</source>
      <translation>Eso está demasiado lejos del cursor.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no sentence before it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ninguna frase antes.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no line before it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ninguna línea antes.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no paragraph before it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ningún párrafo antes.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no sentence after it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ninguna frase después.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no line after it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ninguna línea después.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/edits.py" />
      <source>There is no paragraph after it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ningún párrafo después.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/moving.py" />
      <source>The cursor is not in a table.</source>
      <translation>El cursor no está en una tabla.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/moving.py" />
      <source>A row stays in its table, and a cell in its row.</source>
      <translation>Una fila no sale de su tabla, ni una celda de su fila.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/moving.py" />
      <source>Rows with merged cells cannot be moved.</source>
      <translation>Las filas con celdas combinadas no se pueden mover.</translation>
    </message>
    <message>
      <location filename="../../voice/revision/page.py" />
      <source>[picture]</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>[imagen]</translation>
    </message>
    <message>
      <location filename="../../voice/service.py" />
      <source>The recogniser is still loading. Try again in a moment.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El reconocedor aún se está cargando. Inténtalo de nuevo en un momento.</translation>
    </message>
    <message>
      <location filename="../../voice/service.py" />
      <source>Ignored: another Voice Editor is listening</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignorado: está escuchando otro Voice Editor</translation>
    </message>
    <message>
      <location filename="../../voice/service.py" />
      <source>Dictation has stopped. {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El dictado se ha detenido. {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/targets/controls.py" />
      <source>That control is no longer there.</source>
      <translation>Ese control ya no está.</translation>
    </message>
    <message>
      <location filename="../../voice/targets/dialog.py" />
      <source>a dialog is open. Say Confirm or Cancel</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>hay un diálogo abierto. Di «confirmar» o «cancelar»</translation>
    </message>
    <message>
      <location filename="../../voice/targets/dialog.py" />
      <source>The cursor is not in a text field.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El cursor no está en un campo de texto.</translation>
    </message>
    <message>
      <location filename="../../voice/targets/dialog.py" />
      <source>No button is chosen. Say Next Field to reach one</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay ningún botón elegido. Di «campo siguiente» para llegar a uno</translation>
    </message>
    <message>
      <location filename="../../voice/targets/field.py" />
      <source>the cursor is in the find bar. Say Confirm to go back to the text</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>el cursor está en la barra de búsqueda. Di «confirmar» para volver al texto</translation>
    </message>
    <message>
      <location filename="../../voice/targets/keys.py" />
      <source>There is no key {key}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No existe la tecla {key}.</translation>
    </message>
    <message>
      <location filename="../../voice/targets/keys.py" />
      <source>{key} does nothing here.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{key} no hace nada aquí.</translation>
    </message>
    <message>
      <location filename="../../voice/teaching/confirmed.py" />
      <source>A command that you have to repeat or confirm is kept as a take, so that it is heard better next time. You can turn this off in Voice Settings.</source>
      <translation>Una orden que tengas que repetir o confirmar se guarda como toma, para que se oiga mejor la próxima vez. Puedes desactivarlo en Ajustes de voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Cancel Download</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cancelar descarga</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Downloading the speech model…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Descargando el modelo de voz…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Large model: paused</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo grande: en pausa</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Large model: preparing…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo grande: preparando…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Large model: {here} of {whole} MB</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo grande: {here} de {whole} MB</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Large model: connecting…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo grande: conectando…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Cancel Learning</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cancelar aprendizaje</translation>
    </message>
    <message>
      <location filename="../../voice/ui/background_progress.py" />
      <source>Learning your voice: {percent}%</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aprendiendo tu voz: {percent} %</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say Dictate to write, or What Can I Say.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di Dictar para escribir, o Qué puedo decir.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say a command, or What Can I Say.</source>
      <translation>Di una orden, o Qué puedo decir.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say one of your own phrases. Ctrl+Shift+M lists them.</source>
      <translation>Di una de tus frases. Ctrl+Mayús+M las muestra.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Speak. Say Stop to finish.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Habla. Di «parar» para terminar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say letters, digits and marks. Say Dictate or Stop to finish.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di letras, cifras y signos. Di «dictar» o «parar» para terminar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say letters, digits and marks. Say Stop to finish.</source>
      <translation>Di letras, cifras y signos. Di «parar» para terminar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say letters, digits and marks.</source>
      <translation>Di letras, cifras y signos.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say Wake to go on.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di «despertar» para seguir.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Press F9 twice to go on.</source>
      <translation>Pulsa F9 dos veces para seguir.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Voice bar</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Barra de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Always listen</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escuchar siempre</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Automatic voice detection (F9)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Detección automática de voz (F9)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Hearing…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Oyendo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Working…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Procesando…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>The number that is waiting</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El número que está en espera</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>What was heard</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lo que se oyó</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>What was done</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lo que se hizo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>What was left out</source>
      <translation>Lo que se omitió</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Left out: {words}</source>
      <translation>Omitido: {words}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Say Stop, or press any key.</source>
      <translation>Di Parar o pulsa cualquier tecla.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Press any key to stop.</source>
      <translation>Pulsa cualquier tecla para parar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Click the microphone to speak, or press F9 to listen all the time.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Haz clic en el micrófono para hablar, o pulsa F9 para escuchar siempre.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>Opening the microphone…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Abriendo el micrófono…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/bar.py" />
      <source>No command can be heard yet. Choose Set Up Voice.</source>
      <translation>Aún no se puede oír ninguna orden. Elige Configurar la voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Say any command. The match is shown here, and nothing is done. Cancel twice ends this.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di cualquier comando. Aquí se muestra la coincidencia, sin hacer nada. Di «cancelar» dos veces para terminar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Choose a mark, and type a phrase for it in your language. That name also works inside a sentence.</source>
      <translation>Elige un signo y escribe una frase para él en tu idioma. Ese nombre también funciona dentro de una frase.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Take {number}  ({seconds:.1f} s, learned)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Toma {number}  ({seconds:.1f} s, aprendida)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Take {number}  ({seconds:.1f} s)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Toma {number}  ({seconds:.1f} s)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Voice Commands</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Comandos de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Search actions</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Buscar acciones</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Actions</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Acciones</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Action</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Acción</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Menu</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Menú</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Heard by</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Responde a</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Your note of what you recorded</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tu nota sobre lo que grabaste</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Its own sensitivity</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Su propia sensibilidad</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>As usual</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>La habitual</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>&amp;Edit…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Editar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Re&amp;move…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Quitar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Your phrases and takes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tus frases y tomas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Type a P&amp;hrase…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribir una &amp;frase…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>&amp;Record</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Grabar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Record A&amp;gain</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Grabar de &amp;nuevo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>&amp;Play</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Reproducir</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>&amp;Delete</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>E&amp;liminar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>&amp;Try Out</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Probar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Sensitivity</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Sensibilidad</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Record &amp;Several…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Grabar &amp;varios…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Name the Mar&amp;ks</source>
      <translation>Nombrar los si&amp;gnos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>No such action</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No existe esa acción</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/commands_window.py" />
      <source>{n} takes</source>
      <extracomment>For one: {n} take</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>{n} toma</numerusform>
        <numerusform>{n} tomas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>{count} of {wanted} takes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{count} de {wanted} tomas</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/commands_window.py" />
      <source>{n} phrases</source>
      <extracomment>For one: {n} phrase</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>{n} frase</numerusform>
        <numerusform>{n} frases</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Its name</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Su nombre</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Say {phrases}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di {phrases}.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Remove {name}?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Quitar {name}?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>It, its phrases and its takes cannot be brought back.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se podrá recuperar, ni tampoco sus frases y tomas.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Remove</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Delete Take {number}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar la toma {number}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Delete All {count} Takes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar las {count} tomas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Delete from {name}?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Eliminar de {name}?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>A deleted take cannot be brought back.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una toma eliminada no se puede recuperar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/commands_window.py" />
      <source>Stop &amp;Trying</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dejar de &amp;probar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>No sound was kept for that.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se guardó el sonido de eso.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>Dictated text</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Texto dictado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>What did you say?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Qué has dicho?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>Choose a command, or give the words that you said.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Elige un comando o escribe las palabras que dijiste.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>It heard {name}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha entendido {name}.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>Any change to the text is undone.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha deshecho cualquier cambio en el texto.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/corrections.py" />
      <source>Nothing: never react to this sound</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Nada: no reaccionar nunca a este sonido</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Dictate, and revise in plain English, such as “delete last sentence”. Every command answers to its name.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dicta y corrige con frases normales, como «borrar la última frase». Cada comando responde a su nombre.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“select line”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«seleccionar línea»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Or another command, as the menus name it</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>U otro comando, tal como aparece en los menús</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“sleep”</source>
      <translation>«sleep»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Ignores all that it hears, until you say “wake”</source>
      <translation>Ignora todo lo que oye, hasta que digas «wake»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“dictate”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«dictar»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Writes what you say, until you say “stop”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribe lo que dices, hasta que digas «parar»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“replace Tuesday with Friday”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«reemplazar martes por viernes»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Changes any words that you can see</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cambia cualquier palabra que esté a la vista</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“scratch that”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«tachar eso»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Removes the last phrase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Quita la última frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“start practice”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«empezar a practicar»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Teaches the rest in five minutes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Enseña lo demás en cinco minutos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“go to sleep”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«dormir»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Ignores all that it hears, until you say “wake up”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ignora todo hasta que digas «despertar»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>“what can I say”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«qué puedo decir»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Lists what would work now</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Muestra lo que funciona ahora</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Turns listening on and off</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Activa y desactiva la escucha</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Starts and stops dictation</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Inicia y detiene el dictado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Ctrl+Shift+M</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ctrl+Mayús+M</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Gives any command a phrase of your own</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Asigna una frase tuya a cualquier comando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Set Up Voice</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Configurar la voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>&amp;Record My Own</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Grabar mis frases</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Go &amp;Without</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Seguir sin él</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>&amp;Practise First</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Practicar antes</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Record &amp;More Takes</source>
      <translation>Grabar &amp;más tomas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Start Listening</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Empezar a escuchar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Skip for Now</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ahora no</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Ready</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Listo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Also get the large &amp;model ({megabytes} MB, recommended)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Obtener el &amp;modelo grande ({megabytes} MB, recomendado)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Use the large &amp;model (recommended)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Usar el &amp;modelo grande (recomendado)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Download and Start</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Descargar y empezar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Start</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Empezar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>This needs a speech model of {megabytes} MB.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Hace falta un modelo de voz de {megabytes} MB.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Say a phrase of your own for each of {actions} actions, {takes} times. It takes three minutes, and no download. Any language and any way of speaking will do, as long as you say it the same way each time.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di una frase tuya para cada una de las {actions} acciones, {takes} veces. Son tres minutos, sin descargar nada. Sirve cualquier idioma y cualquier forma de hablar, siempre que la digas igual cada vez.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Start speaking at once</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Empieza a hablar ya</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Record your own phrases</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Graba tus propias frases</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>How would you like to begin?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Cómo quieres empezar?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Without the model, commands still answer to their names, but much less surely.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Sin el modelo, los comandos solo responden a sus nombres en inglés, y con mucha menos fiabilidad.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/first_run.py" />
      <source>Say “confirm” to begin, then try these.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di «confirmar» para empezar y luego prueba esto.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/first_run.py" />
      <source>The editor knows {n} commands. Say Confirm to begin, and then any of them, even while you type.</source>
      <extracomment>For one: The editor knows {n} command. Say Confirm to begin, and then any of them, even while you type.</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>El editor conoce {n} comando. Di «confirmar» para empezar y luego ese comando, incluso mientras tecleas.</numerusform>
        <numerusform>El editor conoce {n} comandos. Di «confirmar» para empezar y luego cualquiera de ellos, incluso mientras tecleas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/first_run.py" />
      <source>The editor knows {n} commands.</source>
      <extracomment>For one: The editor knows {n} command.</extracomment>
      <translation>
        <numerusform>El editor conoce {n} orden.</numerusform>
        <numerusform>El editor conoce {n} órdenes.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>These sounds are in memory only. One is saved in your profile when you teach with it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Estos sonidos solo están en memoria. Uno se guarda en tu perfil cuando lo usas para enseñar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Drawing…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dibujando…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Why: as your profile judges it now</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Por qué: según lo juzga ahora tu perfil</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Waveform, spectrogram, features, costs and path for: {outcome}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Forma de onda, espectrograma, rasgos, costes y ruta de: {outcome}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Voice History</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Historial de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Time</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>What happened</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Qué pasó</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Lesson</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lección</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Wh&amp;y…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Por qué…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>This &amp;Was…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Esto era…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>&amp;Never React</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;No reaccionar nunca</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>&amp;Keep as Take</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Guardar como toma</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>&amp;Undo Lesson</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Deshacer lección</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Was {name}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Era {name}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/history_panel.py" />
      <source>Never react</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No reaccionar nunca</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Off</source>
      <translation>Apagado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Starting</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Iniciando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Listening</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escuchando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Writing</source>
      <translation>Escritura</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Spelling</source>
      <translation>Ortografía</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Teaching</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Enseñando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Trying out</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Probando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../../voice/ui/indication.py" />
      <source>Loading</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cargando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Voice Lessons</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lecciones de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>What you said</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lo que dijiste</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Source</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Origen</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Delete &amp;All…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Borrar &amp;todas…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>&amp;Learn Now</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Aprender ahora</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>&amp;Undo Learning</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Deshacer lo aprendido</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Corrected</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Corregida</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Read aloud</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Leída</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Nothing has been learned yet. Teach My Voice gives you sentences to read.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aún no se ha aprendido nada. Enseñar mi voz te da frases para leer.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>The recordings cannot be brought back. What was learned from them is forgotten too.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Las grabaciones no se podrán recuperar. También se olvida lo aprendido de ellas.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/lessons_panel.py" />
      <source>Delete every lesson?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Borrar todas las lecciones?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Text Snippet</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Fragmento de texto</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Macro</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Macro</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Another phrase for it</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Otra frase para esto</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>What to say; leave empty to record it</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Qué decir; déjalo vacío para grabarlo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Name</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Steps</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Text to insert</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Texto que insertar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Words in square brackets, such as [Name], are fields to fill in.</source>
      <translation>Las palabras entre corchetes, como [Nombre], son campos para rellenar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>&amp;Add Step…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Añadir paso…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>&amp;Remove Step</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Quitar paso</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>A macro has at most {most} steps.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una macro tiene como máximo {most} pasos.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Add Step</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Añadir paso</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>Add</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Añadir</translation>
    </message>
    <message>
      <location filename="../../voice/ui/macro_dialog.py" />
      <source>It needs a name, and something to do.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Necesita un nombre y algo que hacer.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/meter.py" />
      <source>Microphone level</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Nivel del micrófono</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_button.py" />
      <source>Microphone</source>
      <translation>Micrófono</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_button.py" />
      <source>Click to start or stop dictation (F2). Hold to say one command (F8).</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Haz clic para empezar o parar el dictado (F2). Mantén pulsado para decir un comando (F8).</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_button.py" />
      <source>Click, say one command, and click again (F6). Or hold it while you speak (F8).</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Haz clic, di un comando y vuelve a hacer clic (F6). O mantenlo pulsado mientras hablas (F8).</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>The system's default</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El predeterminado del sistema</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>{name} (not found)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name} (no encontrado)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>&amp;Look Again</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Buscar de nuevo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>⚠ Too loud: the sound clips. Move back, or turn the microphone's level down.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>⚠ Demasiado alto: el sonido se satura. Aléjate o baja el nivel del micrófono.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>✓ The level is good.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>✓ El nivel es bueno.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>⚠ Too quiet. Move closer, turn the microphone's level up, or choose another.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>⚠ Demasiado bajo. Acércate, sube el nivel del micrófono o elige otro.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/microphone_check.py" />
      <source>Say a few words, to check the level.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di unas palabras para comprobar el nivel.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>No speech model has been downloaded.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha descargado ningún modelo de voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>Delete a Speech Model</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar un modelo de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>Delete…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>This frees {megabytes} MB. You can download it again.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se liberan {megabytes} MB. Puedes volver a descargarlo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>The large speech model's download is cancelled.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se cancela la descarga del modelo de voz grande.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>Delete {name}?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Eliminar {name}?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>Deleting the speech model…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminando el modelo de voz…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>Deleted {name}, which freed {megabytes} MB.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha eliminado {name} y se han liberado {megabytes} MB.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>{megabytes} MB</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{megabytes} MB</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>{megabytes} MB, unfinished</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{megabytes} MB, sin terminar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>The profile {name} will use {model} instead.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El perfil {name} usará {model} en su lugar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>The profile {name} will have no speech model. Until you download one, it cannot take dictation, and only its recorded commands are heard well.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El perfil {name} se quedará sin modelo de voz. Hasta que descargues uno no podrás dictar con él, y solo se oirán bien sus comandos grabados.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/model_deletion.py" />
      <source>The profile {name} will go back to the robust features.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El perfil {name} volverá a los rasgos «robust».</translation>
    </message>
    <message>
      <location filename="../../voice/ui/name_offers.py" />
      <source>Say “add corrected name”, and dictation will listen for “{name}”.</source>
      <translation>Di «añadir el nombre corregido» y el dictado reconocerá «{name}».</translation>
    </message>
    <message>
      <location filename="../../voice/ui/name_offers.py" />
      <source>Add Corrected Name</source>
      <translation>Añadir el nombre corregido</translation>
    </message>
    <message>
      <location filename="../../voice/ui/phrase_panel.py" />
      <source>What Can I Say</source>
      <translation>Qué puedo decir</translation>
    </message>
    <message>
      <location filename="../../voice/ui/phrase_panel.py" />
      <source>Type to search</source>
      <translation>Escribe para buscar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/phrase_panel.py" />
      <source>No phrase for that would work here. See Voice ▸ Voice Commands.</source>
      <translation>Ninguna frase para eso funcionaría aquí. Consulta Voz ▸ Comandos de voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/phrase_panel.py" />
      <source>Say “what can I say about files” to search, or Cancel to close.</source>
      <translation>Di «qué puedo decir sobre archivos» para buscar, o Cancelar para cerrar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/phrase_panel.py" />
      <source>Ask again to see more, or say Cancel to close.</source>
      <translation>Pregunta otra vez para ver más, o di Cancelar para cerrar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Say a set's number, then the numbers to tick. Word Left goes back to the sets.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di el número de un grupo y luego los números que quieras marcar. «Campo anterior» vuelve a los grupos.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Record Several Commands</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Grabar varios comandos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Hands-free</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Manos libres</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Sets</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Search all commands</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Buscar en todos los comandos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Commands to record</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Comandos que grabar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Record</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Grabar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Tick at least one command.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Marca al menos un comando.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>All that are not yet recorded</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Todos los que faltan por grabar</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/picker.py" />
      <source>{n} commands ticked: {time}.</source>
      <extracomment>For one: {n} command ticked: {time}.</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>{n} comando marcado: {time}.</numerusform>
        <numerusform>{n} comandos marcados: {time}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/picker.py" />
      <source>about {n} minutes</source>
      <extracomment>For one: about {n} minute</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>cerca de {n} minuto</numerusform>
        <numerusform>unos {n} minutos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>If you stop early, your takes stay.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Si paras antes, tus tomas se conservan.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/picker.py" />
      <source>Nothing is ticked yet.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aún no hay nada marcado.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>Say “{phrase}”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di «{phrase}»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>{earlier}, then “{phrase}”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{earlier} y luego «{phrase}»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>Practice</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Práctica</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>Skip Step</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Saltar paso</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>Skip this step, or say “skip step”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Salta este paso, o di «saltar paso»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>Step {number} of {count}. {lesson}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Paso {number} de {count}. {lesson}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/practice.py" />
      <source>✓ Practice finished</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>✓ Práctica terminada</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Voice Profiles</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Perfiles de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Profiles</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Perfiles</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>&amp;Use</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Usar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>&amp;New…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Nuevo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>&amp;Delete…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>E&amp;liminar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>&amp;Export…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Exportar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>&amp;Import…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Importar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Delete Every&amp;thing…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eliminar &amp;todo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>{name}  ✓ in use</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name}  ✓ en uso</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>There is a profile of that name already.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ya hay un perfil con ese nombre.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Profile Name</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Nombre del perfil</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Profile {number}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Perfil {number}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Export Profile</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Exportar perfil</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Exported to {path}. It holds recordings of your voice.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Exportado a {path}. Contiene grabaciones de tu voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Import Profile</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Importar perfil</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>Delete every voice profile, and what completions have learned?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Eliminar todos los perfiles de voz y lo que han aprendido las sugerencias?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/profiles_panel.py" />
      <source>The recordings, phrases, snippets and macros cannot be brought back. Documents are not touched.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Las grabaciones, frases, fragmentos y macros no se podrán recuperar. Los documentos no se tocan.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/reading_dialog.py" />
      <source>Reading Voice</source>
      <translation>Voz de lectura</translation>
    </message>
    <message>
      <location filename="../../voice/ui/reading_dialog.py" />
      <source>Voice for this language</source>
      <translation>Voz para este idioma</translation>
    </message>
    <message>
      <location filename="../../voice/ui/reading_dialog.py" />
      <source>Speed (5 is usual)</source>
      <translation>Velocidad (5 es la normal)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/reading_dialog.py" />
      <source>&amp;Hear It</source>
      <translation>&amp;Escuchar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/reading_dialog.py" />
      <source>This is how your text will sound.</source>
      <translation>Así sonará tu texto.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>✕ Only silence so far. Is the microphone muted, or is another one chosen?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>✕ Hasta ahora solo hay silencio. ¿Está silenciado el micrófono, o hay otro elegido?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>Takes recorded</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tomas grabadas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>%v of %m</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>%v de %m</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>&amp;Redo Last Take</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Repetir la última toma</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>&amp;Skip This Command</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Saltar este comando</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>The last take was thrown away.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha descartado la última toma.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>Take {number} of {count}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Toma {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>Say your phrase for</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di tu frase para</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>One moment…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Un momento…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>That was too long. Say one short phrase, then pause.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ha sido demasiado largo. Di una frase corta y haz una pausa.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>✕ Not kept. {reason}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>✕ No se guarda. {reason}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>“{name}” sounds like “{rival}”. A different phrase would be safer.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«{name}» suena como «{rival}». Otra frase sería más segura.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>✓ Kept</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>✓ Guardada</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>Stop</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Parar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>⚠ Likely to be ignored while you type: {names}. More takes may help.</source>
      <translation>⚠ Es probable que se ignoren mientras tecleas: {names}. Más tomas pueden ayudar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>They are all recorded already.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ya están todos grabados.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/recorder.py" />
      <source>Checking the takes…</source>
      <translation>Comprobando las tomas…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Voice Settings</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ajustes de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>The speech model in use</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz en uso</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Choose &amp;Model…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Elegir &amp;modelo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>How readily it obeys</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Facilidad con que obedece</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Pause that ends a phrase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Pausa que termina una frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Go to sleep when idle for</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dormir tras estar inactivo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source> of 100</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation> de 100</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source> milliseconds</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation> milisegundos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source> minutes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation> minutos</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Never</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Nunca</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Commands answer to their names</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Los comandos responden a su nombre</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Several commands in one breath</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Varios comandos de un tirón</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Only my voice (a convenience, not security)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Solo mi voz (por comodidad, no por seguridad)</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Learn from commands that I repeat or confirm</source>
      <translation>Aprender de las órdenes que repito o confirmo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Act only while an editor window is active</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Actuar solo si hay una ventana del editor activa</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Sounds for commands, sleep and wake</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Sonidos para los comandos, al dormir y al despertar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Dictation</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dictado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Write numbers, dates and addresses as they are typed: “$42”</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribir números, fechas y direcciones como al teclear: «42 €»</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Write “um” and “uh” when I say them</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribir «eh» y «em» cuando los digo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Write my repeats and self-corrections too</source>
      <translation>Escribir también mis repeticiones y autocorrecciones</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Speech model</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>&amp;Delete Model…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Eliminar modelo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>Advanced</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>How recorded phrases are analysed</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cómo se analizan las frases grabadas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>How they are compared</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cómo se comparan</translation>
    </message>
    <message>
      <location filename="../../voice/ui/settings_dialog.py" />
      <source>{model}, until the large one is ready</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{model}, hasta que el grande esté listo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>It is fetched once. After that all works offline, and your voice never leaves this computer.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se descarga una sola vez. Después todo funciona sin conexión, y tu voz nunca sale de este equipo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>It makes far fewer mistakes in dictation.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Comete muchos menos errores al dictar.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>You need not wait: it is set up in the background, and takes over when it is ready.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hace falta esperar: se instala en segundo plano y empieza a usarse cuando está listo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Preparing the speech model for this computer…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Preparando el modelo de voz para este equipo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Small: {model}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Pequeño: {model}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Faster: {model}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Más rápido: {model}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>More accurate: {model}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Más preciso: {model}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Most accurate: {model}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El más preciso: {model}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>A folder with a Whisper model…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una carpeta con un modelo Whisper…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>A model that I trained in the lab, for dictation…</source>
      <translation>Un modelo que entrené en el laboratorio, para dictar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Dictation needs {model}, a download of {megabytes} MB from Hugging Face.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El dictado necesita {model}, una descarga de {megabytes} MB desde Hugging Face.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>A typed phrase needs {model}, a download of {megabytes} MB from Hugging Face.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una frase escrita necesita {model}, una descarga de {megabytes} MB desde Hugging Face.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>This needs {model}, a download of {megabytes} MB from Hugging Face.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Esto necesita {model}, una descarga de {megabytes} MB desde Hugging Face.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>The default</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El predeterminado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>%v of %m MB</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>%v de %m MB</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>The large speech model is on its way already.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz grande ya está en camino.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>The large speech model is in use already.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz grande ya está en uso.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Download the large speech model?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Descargar el modelo de voz grande?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Download</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Descargar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>{model} is a download of {megabytes} MB from Hugging Face.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{model} es una descarga de {megabytes} MB desde Hugging Face.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Use the large speech model?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Usar el modelo de voz grande?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Use It</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Usarlo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>{model} is on this computer already.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{model} ya está en este equipo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>The small model comes first, so that you can start. The rest follows in the background.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Primero llega el modelo pequeño, para que puedas empezar. El resto sigue en segundo plano.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Download the speech model?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Descargar el modelo de voz?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Loading…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cargando…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Recommended: {model}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Recomendado: {model}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>On this computer</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>En este equipo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>The speech model hears dictation, typed phrases and the built-in phrases.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz reconoce el dictado, las frases escritas y las frases incluidas.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Speech Model</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Modelo de voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Choose Your Model</source>
      <translation>Elige tu modelo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/speech_models.py" />
      <source>Choose the Model's vocab.json</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Elegir el vocab.json del modelo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Say “undo” to read the last one again, “next field” to skip, “confirm” to learn, or “cancel”.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di «deshacer» para repetir la última, «campo siguiente» para saltar, «confirmar» para aprender, o «cancelar».</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Also &amp;keep the phrases that I correct, with their sound, as lessons</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Guardar también como lecciones las frases que corrijo, con su sonido</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Teach My Voice</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Enseñar mi voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Sentences read</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Frases leídas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Say It &amp;Again</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Repetir</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>&amp;Skip</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Saltar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Learn Now</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aprender ahora</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Go On Later</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Seguir más tarde</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>{n} sentences so far.</source>
      <extracomment>For one: {n} sentence so far.</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>{n} frase hasta ahora.</numerusform>
        <numerusform>{n} frases hasta ahora.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>About {count} make a good start, and take five minutes.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Unas {count} son un buen comienzo y llevan cinco minutos.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>That is enough to learn from. Half an hour is better still.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ya basta para aprender. Media hora es aún mejor.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Use the &amp;Built-in Sentences</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Usar las frases &amp;incluidas</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Use My &amp;Document</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Usar mi &amp;documento</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>The open document has no sentences to read. Open a text of your own first.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El documento abierto no tiene frases que leer. Abre antes un texto tuyo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>Read this aloud, in your usual voice</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lee esto en voz alta, con tu voz de siempre</translation>
    </message>
    <message>
      <location filename="../../voice/ui/teach_dialog.py" />
      <source>That was too short for the whole sentence.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Fue demasiado corto para la frase entera.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>Cancel Transcription</source>
      <translation>Cancelar transcripción</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>Transcribing</source>
      <translation>Transcribiendo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>The transcription of {name} was cancelled, so its text is not complete.</source>
      <translation>Se canceló la transcripción de {name}, así que su texto no está completo.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>Transcribing {name}…</source>
      <translation>Transcribiendo {name}…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>No words were heard in {name}.</source>
      <translation>No se oyó ninguna palabra en {name}.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>Cannot transcribe {name}. {cause}</source>
      <translation>No se puede transcribir {name}. {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/transcriptions.py" />
      <source>Transcribed {name}</source>
      <translation>Se ha transcrito {name}</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>Two or three words that you do not say in passing work best.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lo mejor son dos o tres palabras que no digas por casualidad.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>In this language it also works inside a sentence, so choose words that you need for nothing else.</source>
      <translation>En este idioma también funciona dentro de una frase, así que elige palabras que no necesites para otra cosa.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>It is kept, but will not be heard until the speech model is downloaded.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se guarda, pero no se reconocerá hasta que se descargue el modelo de voz.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>The phrase's language</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Idioma de la frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>Comparing it with the other phrases…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Comparándola con las demás frases…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>“{phrase}” sounds like {rival}. A different phrase would be safer.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«{phrase}» suena como {rival}. Otra frase sería más segura.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>Type a Phrase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribir una frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>Phrase</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/typed_phrases.py" />
      <source>What will you say for {name}?</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>¿Qué dirás para {name}?</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Dictation writes these your way, and the spell checker accepts them.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El dictado las escribe a tu manera y el corrector ortográfico las acepta.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Spoken is optional: how it sounds, or what dictation writes for it now.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>«Hablado» es opcional: cómo suena, o lo que el dictado escribe ahora.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Written</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escrito</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Spoken</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Hablado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Say It</source>
      <translation>Decirlo</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>To leave without a recording, stay silent for ten seconds.</source>
      <translation>Para salir sin grabar, guarda silencio diez segundos.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Say this once, as you would in a sentence</source>
      <translation>Di esto una vez, como lo dirías en una frase</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Vocabulary</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Vocabulario</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Your words</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tus palabras</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Your voice</source>
      <translation>Tu voz</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>&amp;Change…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Cambiar…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>&amp;Remove</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Quitar</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>&amp;Say It…</source>
      <translation>&amp;Decirlo…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>&amp;Forget Recording</source>
      <translation>&amp;Olvidar la grabación</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>&amp;Add…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>&amp;Añadir…</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Choose an entry first.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Elige primero una entrada.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Recorded</source>
      <translation>Grabado</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Add to Vocabulary</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Añadir al vocabulario</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Change Entry</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cambiar entrada</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Removed “{word}”.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Se ha quitado «{word}».</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Dictation now listens for “{word}” as you said it.</source>
      <translation>El dictado ya reconoce «{word}» tal como lo has dicho.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>“{word}” has no recording.</source>
      <translation>«{word}» no tiene grabación.</translation>
    </message>
    <message>
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Import Words</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Importar palabras</translation>
    </message>
    <message numerus="yes">
      <location filename="../../voice/ui/vocabulary_panel.py" />
      <source>Imported {n} terms, {new} of them new.</source>
      <extracomment>For one: Imported {n} term, {new} of them new.</extracomment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>
        <numerusform>Se ha importado {n} término (nuevos: {new}).</numerusform>
        <numerusform>Se han importado {n} términos (nuevos: {new}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../voice/upgrade.py" />
      <source>The large speech model is ready, and is now in use.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz grande está listo y ya se usa.</translation>
    </message>
    <message>
      <location filename="../../voice/upgrade.py" />
      <source>The large speech model is ready for the profile {name}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz grande está listo para el perfil {name}.</translation>
    </message>
    <message>
      <location filename="../../voice/upgrade.py" />
      <source>The large speech model's download has paused, and will go on by itself. {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>La descarga del modelo de voz grande está en pausa, y seguirá por sí sola. {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/upgrade.py" />
      <source>The large speech model could not be set up. To try again, choose Voice ▸ Get Large Model. {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha podido instalar el modelo de voz grande. Para reintentarlo, elige Voz ▸ Obtener el modelo grande. {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/words/completer.py" />
      <source>Completions cannot be saved: {cause}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se pueden guardar las sugerencias: {cause}.</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>Cannot import {name}: {cause}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede importar {name}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>{name} holds no words.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name} no contiene palabras.</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>it is a binary file, not text</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>es un archivo binario, no de texto</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>a quotation mark is not closed, or a cell holds a line break</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>hay unas comillas sin cerrar, o una celda contiene un salto de línea</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>line {number}: {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>línea {number}: {cause}</translation>
    </message>
    <message>
      <location filename="../../voice/words/importing.py" />
      <source>its comma may belong to the entry. Put the entry in quotation marks, or save the list as .txt</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>su coma puede formar parte de la entrada. Pon la entrada entre comillas o guarda la lista como .txt</translation>
    </message>
    <message>
      <location filename="../../voice/words/memory.py" />
      <source>{path} is damaged, or from a newer Voice Editor. Erase Completions starts anew.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{path} está dañado o es de un Voice Editor más reciente. «Borrar sugerencias» empieza de cero.</translation>
    </message>
    <message>
      <location filename="../../voice/words/memory.py" />
      <source>Cannot erase {path}: {cause}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede borrar {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../voice/words/vocabulary.py" />
      <source>Give the word as it is to be written.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Indica la palabra tal como debe escribirse.</translation>
    </message>
    <message>
      <location filename="../../voice/words/vocabulary.py" />
      <source>An entry holds at most {most} characters. A snippet can hold more.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una entrada admite como máximo {most} caracteres. En un fragmento caben más.</translation>
    </message>
    <message>
      <location filename="../../voice/words/vocabulary.py" />
      <source>The vocabulary holds at most {most} entries.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El vocabulario admite como máximo {most} entradas.</translation>
    </message>
  </context>
</TS>
