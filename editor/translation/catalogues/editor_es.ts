<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Editor</name>
    <message>
      <source>File</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Archivo</translation>
    </message>
    <message>
      <source>Edit</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Edición</translation>
    </message>
    <message>
      <source>Select</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Selección</translation>
    </message>
    <message>
      <source>Move</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Mover</translation>
    </message>
    <message>
      <source>Search</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Format</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Formato</translation>
    </message>
    <message>
      <source>Insert</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Insertar</translation>
    </message>
    <message>
      <source>Language</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>Window</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ventana</translation>
    </message>
    <message>
      <source>Voice</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Voz</translation>
    </message>
    <message>
      <source>Controls</source>
      <comment>category</comment>
      <translation>Controles</translation>
    </message>
    <message>
      <source>Numbers</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Números</translation>
    </message>
    <message>
      <source>Actions</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Acciones</translation>
    </message>
    <message>
      <source>Units</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Marks</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Signos</translation>
    </message>
    <message>
      <source>Letters</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Letras</translation>
    </message>
    <message>
      <source>Mine</source>
      <comment>category</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Míos</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <comment>menu</comment>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>Export</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>This File</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Este archivo</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <comment>menu</comment>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <source>Lines</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Líneas</translation>
    </message>
    <message>
      <source>Spelling</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ortografía</translation>
    </message>
    <message>
      <source>F&amp;ormat</source>
      <comment>menu</comment>
      <translation>&amp;Formato</translation>
    </message>
    <message>
      <source>More Styles</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Más estilos</translation>
    </message>
    <message>
      <source>Headings</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Títulos</translation>
    </message>
    <message>
      <source>Alignment</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Alineación</translation>
    </message>
    <message>
      <source>&amp;Insert</source>
      <comment>menu</comment>
      <translation>&amp;Insertar</translation>
    </message>
    <message>
      <source>Table</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Template</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Plantilla</translation>
    </message>
    <message>
      <source>Vie&amp;w</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ve&amp;r</translation>
    </message>
    <message>
      <source>&amp;Voice</source>
      <comment>menu</comment>
      <translation>&amp;Voz</translation>
    </message>
    <message>
      <source>Listen to the Text</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escuchar el texto</translation>
    </message>
    <message>
      <source>Other Programs</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Otros programas</translation>
    </message>
    <message>
      <source>Add Commands</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Añadir comandos</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <comment>menu</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <source>New Document</source>
      <comment>command</comment>
      <translation>Nuevo documento</translation>
    </message>
    <message>
      <source>Start an empty text document in a new tab.</source>
      <translation>Empieza un documento de texto vacío en una pestaña nueva.</translation>
    </message>
    <message>
      <source>New Rich Document</source>
      <comment>command</comment>
      <translation>Nuevo documento con formato</translation>
    </message>
    <message>
      <source>Start a document that can hold formatting, tables and pictures.</source>
      <translation>Empieza un documento que admite formato, tablas e imágenes.</translation>
    </message>
    <message>
      <source>New Window</source>
      <comment>command</comment>
      <translation>Nueva ventana</translation>
    </message>
    <message>
      <source>Open another window. Voice commands go to the one last used.</source>
      <translation>Abre otra ventana. Los comandos de voz van a la última que usaste.</translation>
    </message>
    <message>
      <source>Open File</source>
      <comment>command</comment>
      <translation>Abrir archivo</translation>
    </message>
    <message>
      <source>Open a text, Markdown, HTML or Word file, or transcribe a recording.</source>
      <translation>Abre un archivo de texto, Markdown, HTML o Word, o transcribe una grabación.</translation>
    </message>
    <message>
      <source>Cancel Transcription</source>
      <comment>command</comment>
      <translation>Cancelar transcripción</translation>
    </message>
    <message>
      <source>Stop transcribing the recording. The text so far stays.</source>
      <translation>Deja de transcribir la grabación. El texto ya escrito se conserva.</translation>
    </message>
    <message>
      <source>Open Recent</source>
      <comment>command</comment>
      <translation>Abrir reciente</translation>
    </message>
    <message>
      <source>Choose among the files used last.</source>
      <translation>Elige entre los últimos archivos usados.</translation>
    </message>
    <message>
      <source>Reload from Disk</source>
      <comment>command</comment>
      <translation>Recargar del disco</translation>
    </message>
    <message>
      <source>Go back to the saved version, asking first about unsaved work.</source>
      <translation>Vuelve a la versión guardada; antes pregunta por el trabajo sin guardar.</translation>
    </message>
    <message>
      <source>Save File</source>
      <comment>command</comment>
      <translation>Guardar archivo</translation>
    </message>
    <message>
      <source>Write the document to its file.</source>
      <translation>Escribe el documento en su archivo.</translation>
    </message>
    <message>
      <source>Save File As</source>
      <comment>command</comment>
      <translation>Guardar como</translation>
    </message>
    <message>
      <source>Write the document under another name.</source>
      <translation>Escribe el documento con otro nombre.</translation>
    </message>
    <message>
      <source>Save as PDF</source>
      <comment>command</comment>
      <translation>Guardar como PDF</translation>
    </message>
    <message>
      <source>Write a PDF copy, with headers, footers and page breaks.</source>
      <translation>Escribe una copia en PDF, con encabezados, pies y saltos de página.</translation>
    </message>
    <message>
      <source>Save as ODT</source>
      <comment>command</comment>
      <translation>Guardar como ODT</translation>
    </message>
    <message>
      <source>Write a copy for LibreOffice.</source>
      <translation>Escribe una copia para LibreOffice.</translation>
    </message>
    <message>
      <source>Save as DOCX</source>
      <comment>command</comment>
      <translation>Guardar como DOCX</translation>
    </message>
    <message>
      <source>Write a copy for Word.</source>
      <translation>Escribe una copia para Word.</translation>
    </message>
    <message>
      <source>Print Preview</source>
      <comment>command</comment>
      <translation>Vista previa de impresión</translation>
    </message>
    <message>
      <source>See the pages as they will be printed.</source>
      <translation>Muestra las páginas tal como se imprimirán.</translation>
    </message>
    <message>
      <source>Print</source>
      <comment>command</comment>
      <translation>Imprimir</translation>
    </message>
    <message>
      <source>Print, after you confirm the printer.</source>
      <translation>Imprime, después de que confirmes la impresora.</translation>
    </message>
    <message>
      <source>Send by Email</source>
      <comment>command</comment>
      <translation>Enviar por correo</translation>
    </message>
    <message>
      <source>Open your mail program with the selection, or the whole text, as a new message.</source>
      <translation>Abre tu programa de correo con la selección, o todo el texto, como mensaje nuevo.</translation>
    </message>
    <message>
      <source>Compare</source>
      <comment>command</comment>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Show this document beside its saved version or another file, with the differences marked.</source>
      <translation>Muestra este documento junto a su versión guardada u otro archivo, con las diferencias marcadas.</translation>
    </message>
    <message>
      <source>Show Information</source>
      <comment>command</comment>
      <translation>Mostrar información</translation>
    </message>
    <message>
      <source>Show the number of words, characters and lines, the encoding and the path.</source>
      <translation>Muestra el número de palabras, caracteres y líneas, la codificación y la ruta.</translation>
    </message>
    <message>
      <source>Set Encoding</source>
      <comment>command</comment>
      <translation>Elegir codificación</translation>
    </message>
    <message>
      <source>Save the text in another encoding, or read the file again in one.</source>
      <translation>Guarda el texto en otra codificación, o vuelve a leer el archivo con ella.</translation>
    </message>
    <message>
      <source>Set Line Endings</source>
      <comment>command</comment>
      <translation>Elegir finales de línea</translation>
    </message>
    <message>
      <source>End every line with LF, CRLF or CR.</source>
      <translation>Termina cada línea con LF, CRLF o CR.</translation>
    </message>
    <message>
      <source>Next Document</source>
      <comment>command</comment>
      <translation>Documento siguiente</translation>
    </message>
    <message>
      <source>Switch to the tab on the right.</source>
      <translation>Pasa a la pestaña de la derecha.</translation>
    </message>
    <message>
      <source>Previous Document</source>
      <comment>command</comment>
      <translation>Documento anterior</translation>
    </message>
    <message>
      <source>Switch to the tab on the left.</source>
      <translation>Pasa a la pestaña de la izquierda.</translation>
    </message>
    <message>
      <source>Close Document</source>
      <comment>command</comment>
      <translation>Cerrar documento</translation>
    </message>
    <message>
      <source>Close the tab, asking first about unsaved work.</source>
      <translation>Cierra la pestaña; antes pregunta por el trabajo sin guardar.</translation>
    </message>
    <message>
      <source>Quit</source>
      <comment>command</comment>
      <translation>Salir</translation>
    </message>
    <message>
      <source>Close every window, asking first about unsaved work.</source>
      <translation>Cierra todas las ventanas; antes pregunta por el trabajo sin guardar.</translation>
    </message>
    <message>
      <source>Undo</source>
      <comment>command</comment>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Take back the last edit.</source>
      <translation>Anula el último cambio.</translation>
    </message>
    <message>
      <source>Redo</source>
      <comment>command</comment>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Make the edit that was undone again.</source>
      <translation>Repite el cambio que se deshizo.</translation>
    </message>
    <message>
      <source>Cut</source>
      <comment>command</comment>
      <translation>Cortar</translation>
    </message>
    <message>
      <source>Move the selection to the clipboard.</source>
      <translation>Mueve la selección al portapapeles.</translation>
    </message>
    <message>
      <source>Copy</source>
      <comment>command</comment>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copy the selection to the clipboard.</source>
      <translation>Copia la selección al portapapeles.</translation>
    </message>
    <message>
      <source>Paste</source>
      <comment>command</comment>
      <translation>Pegar</translation>
    </message>
    <message>
      <source>Insert the clipboard at the cursor.</source>
      <translation>Inserta el portapapeles en el cursor.</translation>
    </message>
    <message>
      <source>New Line</source>
      <comment>command</comment>
      <translation>Nueva línea</translation>
    </message>
    <message>
      <source>Break the line at the cursor. In plain text, the new line keeps the indentation.</source>
      <translation>Parte la línea en el cursor. En texto sin formato, la nueva conserva la sangría.</translation>
    </message>
    <message>
      <source>Backspace</source>
      <comment>command</comment>
      <translation>Retroceso</translation>
    </message>
    <message>
      <source>Delete the selection, or the character before the cursor.</source>
      <translation>Borra la selección, o el carácter anterior al cursor.</translation>
    </message>
    <message>
      <source>Space Bar</source>
      <comment>command</comment>
      <translation>Barra espaciadora</translation>
    </message>
    <message>
      <source>Write a space.</source>
      <translation>Escribe un espacio.</translation>
    </message>
    <message>
      <source>Tab Key</source>
      <comment>command</comment>
      <translation>Tabulador</translation>
    </message>
    <message>
      <source>Press Tab.</source>
      <translation>Pulsa Tab.</translation>
    </message>
    <message>
      <source>Delete Word</source>
      <comment>command</comment>
      <translation>Borrar palabra</translation>
    </message>
    <message>
      <source>Delete the selection, the word at the cursor, or the word just typed.</source>
      <translation>Borra la selección, la palabra del cursor o la recién escrita.</translation>
    </message>
    <message>
      <source>Delete Line</source>
      <comment>command</comment>
      <translation>Borrar línea</translation>
    </message>
    <message>
      <source>Delete the line at the cursor, or every line that is selected.</source>
      <translation>Borra la línea del cursor, o todas las seleccionadas.</translation>
    </message>
    <message>
      <source>Delete Paragraph</source>
      <comment>command</comment>
      <translation>Borrar párrafo</translation>
    </message>
    <message>
      <source>Delete the paragraph at the cursor. In plain text, blank lines separate paragraphs.</source>
      <translation>Borra el párrafo del cursor. En texto sin formato, las líneas en blanco separan los párrafos.</translation>
    </message>
    <message>
      <source>Indent</source>
      <comment>command</comment>
      <translation>Aumentar sangría</translation>
    </message>
    <message>
      <source>Move the line or the selected lines one level in, as Tab does with a selection. A list item is nested.</source>
      <translation>Mete un nivel la línea o las líneas seleccionadas, como Tab con una selección. Un elemento de lista se anida.</translation>
    </message>
    <message>
      <source>Outdent</source>
      <comment>command</comment>
      <translation>Reducir sangría</translation>
    </message>
    <message>
      <source>Move the line or the selected lines one level out, as Shift+Tab does.</source>
      <translation>Saca un nivel la línea o las líneas seleccionadas, como Mayús+Tab.</translation>
    </message>
    <message>
      <source>Toggle Comment</source>
      <comment>command</comment>
      <translation>Alternar comentario</translation>
    </message>
    <message>
      <source>Make the line or the selected lines comments in the file's language, or make them code again.</source>
      <translation>Convierte la línea o las líneas seleccionadas en comentarios del lenguaje del archivo, o de nuevo en código.</translation>
    </message>
    <message>
      <source>Duplicate Line</source>
      <comment>command</comment>
      <translation>Duplicar línea</translation>
    </message>
    <message>
      <source>Put a copy of the line or the selected lines below them. In a rich document, of the paragraphs.</source>
      <translation>Pone debajo una copia de la línea o las líneas seleccionadas. En un documento con formato, de los párrafos.</translation>
    </message>
    <message>
      <source>Join Lines</source>
      <comment>command</comment>
      <translation>Unir líneas</translation>
    </message>
    <message>
      <source>Make one line of the selected lines, or of this one and the next.</source>
      <translation>Hace una sola línea de las seleccionadas, o de esta y la siguiente.</translation>
    </message>
    <message>
      <source>Select Word</source>
      <comment>command</comment>
      <translation>Seleccionar palabra</translation>
    </message>
    <message>
      <source>Select the word at the cursor, or the word just typed.</source>
      <translation>Selecciona la palabra del cursor, o la recién escrita.</translation>
    </message>
    <message>
      <source>Select Line</source>
      <comment>command</comment>
      <translation>Seleccionar línea</translation>
    </message>
    <message>
      <source>Select the line at the cursor; said again, the next one too.</source>
      <translation>Selecciona la línea del cursor; si se repite, también la siguiente.</translation>
    </message>
    <message>
      <source>Select Paragraph</source>
      <comment>command</comment>
      <translation>Seleccionar párrafo</translation>
    </message>
    <message>
      <source>Select the paragraph at the cursor; said again, the next one too.</source>
      <translation>Selecciona el párrafo del cursor; si se repite, también el siguiente.</translation>
    </message>
    <message>
      <source>Select All</source>
      <comment>command</comment>
      <translation>Seleccionar todo</translation>
    </message>
    <message>
      <source>Select the whole document.</source>
      <translation>Selecciona todo el documento.</translation>
    </message>
    <message>
      <source>Select to Line Start</source>
      <comment>command</comment>
      <translation>Seleccionar hasta el inicio de la línea</translation>
    </message>
    <message>
      <source>Select from the cursor back to the start of the line.</source>
      <translation>Selecciona desde el cursor hasta el inicio de la línea.</translation>
    </message>
    <message>
      <source>Select to Line End</source>
      <comment>command</comment>
      <translation>Seleccionar hasta el final de la línea</translation>
    </message>
    <message>
      <source>Select from the cursor to the end of the line.</source>
      <translation>Selecciona desde el cursor hasta el final de la línea.</translation>
    </message>
    <message>
      <source>Unselect</source>
      <comment>command</comment>
      <translation>Deseleccionar</translation>
    </message>
    <message>
      <source>Leave the cursor at the end of the selection, with nothing selected.</source>
      <translation>Deja el cursor al final de la selección, sin nada seleccionado.</translation>
    </message>
    <message>
      <source>Line Up</source>
      <comment>command</comment>
      <translation>Línea arriba</translation>
    </message>
    <message>
      <source>Move the cursor up a line.</source>
      <translation>Sube el cursor una línea.</translation>
    </message>
    <message>
      <source>Line Down</source>
      <comment>command</comment>
      <translation>Línea abajo</translation>
    </message>
    <message>
      <source>Move the cursor down a line.</source>
      <translation>Baja el cursor una línea.</translation>
    </message>
    <message>
      <source>Word Left</source>
      <comment>command</comment>
      <translation>Palabra anterior</translation>
    </message>
    <message>
      <source>Move the cursor a word to the left.</source>
      <translation>Mueve el cursor una palabra a la izquierda.</translation>
    </message>
    <message>
      <source>Word Right</source>
      <comment>command</comment>
      <translation>Palabra siguiente</translation>
    </message>
    <message>
      <source>Move the cursor a word to the right.</source>
      <translation>Mueve el cursor una palabra a la derecha.</translation>
    </message>
    <message>
      <source>Line Start</source>
      <comment>command</comment>
      <translation>Inicio de línea</translation>
    </message>
    <message>
      <source>Move to the start of the line.</source>
      <translation>Va al inicio de la línea.</translation>
    </message>
    <message>
      <source>Line End</source>
      <comment>command</comment>
      <translation>Fin de línea</translation>
    </message>
    <message>
      <source>Move to the end of the line.</source>
      <translation>Va al final de la línea.</translation>
    </message>
    <message>
      <source>Page Up</source>
      <comment>command</comment>
      <translation>Página arriba</translation>
    </message>
    <message>
      <source>Move up a screenful.</source>
      <translation>Sube una pantalla.</translation>
    </message>
    <message>
      <source>Page Down</source>
      <comment>command</comment>
      <translation>Página abajo</translation>
    </message>
    <message>
      <source>Move down a screenful.</source>
      <translation>Baja una pantalla.</translation>
    </message>
    <message>
      <source>Go to Beginning</source>
      <comment>command</comment>
      <translation>Ir al principio</translation>
    </message>
    <message>
      <source>Move to the start of the document.</source>
      <translation>Va al principio del documento.</translation>
    </message>
    <message>
      <source>Go to End</source>
      <comment>command</comment>
      <translation>Ir al final</translation>
    </message>
    <message>
      <source>Move to the end of the document.</source>
      <translation>Va al final del documento.</translation>
    </message>
    <message>
      <source>Go to Line</source>
      <comment>command</comment>
      <translation>Ir a la línea</translation>
    </message>
    <message>
      <source>Move to a line by its number.</source>
      <translation>Va a una línea por su número.</translation>
    </message>
    <message>
      <source>Go Back</source>
      <comment>command</comment>
      <translation>Volver atrás</translation>
    </message>
    <message>
      <source>Return to where the cursor was before its last jump.</source>
      <translation>Vuelve adonde estaba el cursor antes de su último salto.</translation>
    </message>
    <message>
      <source>Next Field</source>
      <comment>command</comment>
      <translation>Campo siguiente</translation>
    </message>
    <message>
      <source>Select the next field, such as [Name]. In a dialog, go to the next control.</source>
      <translation>Selecciona el campo siguiente, como [Nombre]. En un diálogo, pasa al control siguiente.</translation>
    </message>
    <message>
      <source>Previous Field</source>
      <comment>command</comment>
      <translation>Campo anterior</translation>
    </message>
    <message>
      <source>Select the field before. In a dialog, go to the control before.</source>
      <translation>Selecciona el campo anterior. En un diálogo, pasa al control anterior.</translation>
    </message>
    <message>
      <source>Scroll Up</source>
      <comment>command</comment>
      <translation>Desplazar hacia arriba</translation>
    </message>
    <message>
      <source>Show half a screen more above. The cursor stays.</source>
      <translation>Muestra media pantalla más por arriba. El cursor no se mueve.</translation>
    </message>
    <message>
      <source>Scroll Down</source>
      <comment>command</comment>
      <translation>Desplazar hacia abajo</translation>
    </message>
    <message>
      <source>Show half a screen more below. The cursor stays.</source>
      <translation>Muestra media pantalla más por abajo. El cursor no se mueve.</translation>
    </message>
    <message>
      <source>Scroll</source>
      <comment>command</comment>
      <translation>Desplazar</translation>
    </message>
    <message>
      <source>Scroll down at reading pace until Stop or a key; said again, faster.</source>
      <translation>Desplaza el texto a ritmo de lectura hasta Parar o una tecla; si se repite, más rápido.</translation>
    </message>
    <message>
      <source>Stop</source>
      <comment>command</comment>
      <translation>Parar</translation>
    </message>
    <message>
      <source>Stop reading aloud, scrolling, dictating or spelling.</source>
      <translation>Deja de leer en voz alta, desplazar, dictar o deletrear.</translation>
    </message>
    <message>
      <source>Find</source>
      <comment>command</comment>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Open the find bar. With a selection, search for it.</source>
      <translation>Abre la barra de búsqueda. Si hay una selección, la busca.</translation>
    </message>
    <message>
      <source>Find Next</source>
      <comment>command</comment>
      <translation>Buscar siguiente</translation>
    </message>
    <message>
      <source>Select the next match.</source>
      <translation>Selecciona la coincidencia siguiente.</translation>
    </message>
    <message>
      <source>Find Previous</source>
      <comment>command</comment>
      <translation>Buscar anterior</translation>
    </message>
    <message>
      <source>Select the previous match.</source>
      <translation>Selecciona la coincidencia anterior.</translation>
    </message>
    <message>
      <source>Find and Replace</source>
      <comment>command</comment>
      <translation>Buscar y reemplazar</translation>
    </message>
    <message>
      <source>Open the find bar with a field for the replacement.</source>
      <translation>Abre la barra de búsqueda con un campo para el reemplazo.</translation>
    </message>
    <message>
      <source>Replace Field</source>
      <comment>command</comment>
      <translation>Campo de reemplazo</translation>
    </message>
    <message>
      <source>Go to the find bar's field for the replacement.</source>
      <translation>Va al campo de reemplazo de la barra de búsqueda.</translation>
    </message>
    <message>
      <source>Replace</source>
      <comment>command</comment>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <source>Replace the match at or after the cursor, and select the next.</source>
      <translation>Reemplaza la coincidencia del cursor o la que le sigue, y selecciona la siguiente.</translation>
    </message>
    <message>
      <source>Replace All</source>
      <comment>command</comment>
      <translation>Reemplazar todo</translation>
    </message>
    <message>
      <source>Replace every match.</source>
      <translation>Reemplaza todas las coincidencias.</translation>
    </message>
    <message>
      <source>Bold</source>
      <comment>command</comment>
      <translation>Negrita</translation>
    </message>
    <message>
      <source>Turn bold on or off for the selection, the word that the cursor is in, or what you type next.</source>
      <translation>Pone o quita la negrita en la selección, la palabra del cursor o lo que escribas a continuación.</translation>
    </message>
    <message>
      <source>Italic</source>
      <comment>command</comment>
      <translation>Cursiva</translation>
    </message>
    <message>
      <source>Turn italics on or off.</source>
      <translation>Pone o quita la cursiva.</translation>
    </message>
    <message>
      <source>Underline</source>
      <comment>command</comment>
      <translation>Subrayado</translation>
    </message>
    <message>
      <source>Turn underlining on or off.</source>
      <translation>Pone o quita el subrayado.</translation>
    </message>
    <message>
      <source>Strikethrough</source>
      <comment>command</comment>
      <translation>Tachado</translation>
    </message>
    <message>
      <source>Draw a line through the text, or take it away.</source>
      <translation>Tacha el texto, o quita el tachado.</translation>
    </message>
    <message>
      <source>Superscript</source>
      <comment>command</comment>
      <translation>Superíndice</translation>
    </message>
    <message>
      <source>Raise the text, as in 10³, or put it back.</source>
      <translation>Eleva el texto, como en 10³, o lo devuelve a su sitio.</translation>
    </message>
    <message>
      <source>Subscript</source>
      <comment>command</comment>
      <translation>Subíndice</translation>
    </message>
    <message>
      <source>Lower the text, as in H₂O, or put it back.</source>
      <translation>Baja el texto, como en H₂O, o lo devuelve a su sitio.</translation>
    </message>
    <message>
      <source>Set Font</source>
      <comment>command</comment>
      <translation>Elegir fuente</translation>
    </message>
    <message>
      <source>Choose among the fonts on this computer.</source>
      <translation>Elige entre las fuentes de este equipo.</translation>
    </message>
    <message>
      <source>Set Font Size</source>
      <comment>command</comment>
      <translation>Tamaño de fuente</translation>
    </message>
    <message>
      <source>Set the size of the letters, in points.</source>
      <translation>Fija el tamaño de las letras, en puntos.</translation>
    </message>
    <message>
      <source>Heading</source>
      <comment>command</comment>
      <translation>Título</translation>
    </message>
    <message>
      <source>Step the paragraph through heading levels 1, 2 and 3, and back to ordinary text.</source>
      <translation>Pasa el párrafo por los niveles de título 1, 2 y 3, y de vuelta a texto normal.</translation>
    </message>
    <message>
      <source>Heading One</source>
      <comment>command</comment>
      <translation>Título uno</translation>
    </message>
    <message>
      <source>Make the paragraph a heading of this level.</source>
      <translation>Convierte el párrafo en un título de este nivel.</translation>
    </message>
    <message>
      <source>Heading Two</source>
      <comment>command</comment>
      <translation>Título dos</translation>
    </message>
    <message>
      <source>Heading Three</source>
      <comment>command</comment>
      <translation>Título tres</translation>
    </message>
    <message>
      <source>Heading Four</source>
      <comment>command</comment>
      <translation>Título cuatro</translation>
    </message>
    <message>
      <source>Heading Five</source>
      <comment>command</comment>
      <translation>Título cinco</translation>
    </message>
    <message>
      <source>Heading Six</source>
      <comment>command</comment>
      <translation>Título seis</translation>
    </message>
    <message>
      <source>Normal Text</source>
      <comment>command</comment>
      <translation>Texto normal</translation>
    </message>
    <message>
      <source>Make a heading or an item an ordinary paragraph.</source>
      <translation>Convierte un título o un elemento de lista en un párrafo normal.</translation>
    </message>
    <message>
      <source>Clear Formatting</source>
      <comment>command</comment>
      <translation>Borrar formato</translation>
    </message>
    <message>
      <source>Take emphasis, fonts and sizes from the selection, or those and its heading from the paragraph. Links stay.</source>
      <translation>Quita el énfasis, las fuentes y los tamaños de la selección, o del párrafo junto con su título. Los enlaces se conservan.</translation>
    </message>
    <message>
      <source>Bullet List</source>
      <comment>command</comment>
      <translation>Lista con viñetas</translation>
    </message>
    <message>
      <source>Add or remove bullets.</source>
      <translation>Pone o quita las viñetas.</translation>
    </message>
    <message>
      <source>Numbered List</source>
      <comment>command</comment>
      <translation>Lista numerada</translation>
    </message>
    <message>
      <source>Add or remove numbers.</source>
      <translation>Pone o quita los números.</translation>
    </message>
    <message>
      <source>Align Left</source>
      <comment>command</comment>
      <translation>Alinear a la izquierda</translation>
    </message>
    <message>
      <source>Line the paragraph up on the left.</source>
      <translation>Alinea el párrafo a la izquierda.</translation>
    </message>
    <message>
      <source>Align Center</source>
      <comment>command</comment>
      <translation>Centrar</translation>
    </message>
    <message>
      <source>Centre the paragraph.</source>
      <translation>Centra el párrafo.</translation>
    </message>
    <message>
      <source>Align Right</source>
      <comment>command</comment>
      <translation>Alinear a la derecha</translation>
    </message>
    <message>
      <source>Line the paragraph up on the right.</source>
      <translation>Alinea el párrafo a la derecha.</translation>
    </message>
    <message>
      <source>Justify</source>
      <comment>command</comment>
      <translation>Justificar</translation>
    </message>
    <message>
      <source>Line the paragraph up on both sides.</source>
      <translation>Alinea el párrafo a ambos lados.</translation>
    </message>
    <message>
      <source>Smart Quotes</source>
      <comment>command</comment>
      <translation>Comillas tipográficas</translation>
    </message>
    <message>
      <source>Choose whether the quotes and apostrophes that you type or dictate are curled. Code keeps straight ones.</source>
      <translation>Elige si se curvan las comillas y los apóstrofos que escribes o dictas. El código conserva los rectos.</translation>
    </message>
    <message>
      <source>Insert Link</source>
      <comment>command</comment>
      <translation>Insertar enlace</translation>
    </message>
    <message>
      <source>Insert a link, or make one of the selection.</source>
      <translation>Inserta un enlace, o convierte en uno la selección.</translation>
    </message>
    <message>
      <source>Insert Image</source>
      <comment>command</comment>
      <translation>Insertar imagen</translation>
    </message>
    <message>
      <source>Insert a picture from a file.</source>
      <translation>Inserta una imagen de un archivo.</translation>
    </message>
    <message>
      <source>Insert Equation</source>
      <comment>command</comment>
      <translation>Insertar ecuación</translation>
    </message>
    <message>
      <source>Type an equation as LaTeX, or edit the one beside the cursor.</source>
      <translation>Escribe una ecuación en LaTeX, o edita la que está junto al cursor.</translation>
    </message>
    <message>
      <source>Character Map</source>
      <comment>command</comment>
      <translation>Mapa de caracteres</translation>
    </message>
    <message>
      <source>Find any character by its name, and insert it.</source>
      <translation>Busca cualquier carácter por su nombre en inglés, y lo inserta.</translation>
    </message>
    <message>
      <source>Insert Date</source>
      <comment>command</comment>
      <translation>Insertar fecha</translation>
    </message>
    <message>
      <source>Write today's date, in the document's language.</source>
      <translation>Escribe la fecha de hoy en el idioma del documento.</translation>
    </message>
    <message>
      <source>Insert Time</source>
      <comment>command</comment>
      <translation>Insertar hora</translation>
    </message>
    <message>
      <source>Write the time, as the document's language does.</source>
      <translation>Escribe la hora como se hace en el idioma del documento.</translation>
    </message>
    <message>
      <source>Insert Letter Template</source>
      <comment>command</comment>
      <translation>Insertar plantilla de carta</translation>
    </message>
    <message>
      <source>Insert a letter with fields to fill in.</source>
      <translation>Inserta una carta con campos para rellenar.</translation>
    </message>
    <message>
      <source>Insert Email Template</source>
      <comment>command</comment>
      <translation>Insertar plantilla de correo</translation>
    </message>
    <message>
      <source>Insert an email with fields to fill in.</source>
      <translation>Inserta un correo con campos para rellenar.</translation>
    </message>
    <message>
      <source>Insert Horizontal Line</source>
      <comment>command</comment>
      <translation>Insertar línea horizontal</translation>
    </message>
    <message>
      <source>Draw a line across the page.</source>
      <translation>Traza una línea de lado a lado de la página.</translation>
    </message>
    <message>
      <source>Insert Page Break</source>
      <comment>command</comment>
      <translation>Insertar salto de página</translation>
    </message>
    <message>
      <source>Start a new page here.</source>
      <translation>Empieza aquí una página nueva.</translation>
    </message>
    <message>
      <source>Insert Header</source>
      <comment>command</comment>
      <translation>Insertar encabezado</translation>
    </message>
    <message>
      <source>Set the line at the top of every printed page.</source>
      <translation>Fija la línea superior de cada página impresa.</translation>
    </message>
    <message>
      <source>Insert Footer</source>
      <comment>command</comment>
      <translation>Insertar pie de página</translation>
    </message>
    <message>
      <source>Set the line at the bottom of every printed page.</source>
      <translation>Fija la línea inferior de cada página impresa.</translation>
    </message>
    <message>
      <source>Insert Table</source>
      <comment>command</comment>
      <translation>Insertar tabla</translation>
    </message>
    <message>
      <source>Insert a table of so many rows and columns.</source>
      <translation>Inserta una tabla con las filas y columnas que indiques.</translation>
    </message>
    <message>
      <source>Add Table Row</source>
      <comment>command</comment>
      <translation>Añadir fila</translation>
    </message>
    <message>
      <source>Add a row below the cursor.</source>
      <translation>Añade una fila debajo del cursor.</translation>
    </message>
    <message>
      <source>Add Table Column</source>
      <comment>command</comment>
      <translation>Añadir columna</translation>
    </message>
    <message>
      <source>Add a column to the right of the cursor.</source>
      <translation>Añade una columna a la derecha del cursor.</translation>
    </message>
    <message>
      <source>Delete Table Row</source>
      <comment>command</comment>
      <translation>Eliminar fila</translation>
    </message>
    <message>
      <source>Delete the row that the cursor is in.</source>
      <translation>Elimina la fila en la que está el cursor.</translation>
    </message>
    <message>
      <source>Delete Table Column</source>
      <comment>command</comment>
      <translation>Eliminar columna</translation>
    </message>
    <message>
      <source>Delete the column that the cursor is in.</source>
      <translation>Elimina la columna en la que está el cursor.</translation>
    </message>
    <message>
      <source>Spell Check</source>
      <comment>command</comment>
      <translation>Revisar ortografía</translation>
    </message>
    <message>
      <source>Go through the misspelt words from the cursor on, with suggestions, and turn their underlines on.</source>
      <translation>Recorre las faltas desde el cursor, con sugerencias, y activa su subrayado.</translation>
    </message>
    <message>
      <source>Underline Misspellings</source>
      <comment>command</comment>
      <translation>Subrayar faltas</translation>
    </message>
    <message>
      <source>Turn the underlines on or off.</source>
      <translation>Activa o desactiva el subrayado de las faltas.</translation>
    </message>
    <message>
      <source>Play Back</source>
      <comment>command</comment>
      <translation>Reproducir grabación</translation>
    </message>
    <message>
      <source>Play your own recording of the selection, or of the paragraph at the cursor.</source>
      <translation>Reproduce tu propia grabación de la selección o del párrafo del cursor.</translation>
    </message>
    <message>
      <source>Next Doubt</source>
      <comment>command</comment>
      <translation>Siguiente duda</translation>
    </message>
    <message>
      <source>Select the next word that the speech model was unsure of, and offer its corrections.</source>
      <translation>Selecciona la siguiente palabra de la que dudó el modelo de voz y ofrece sus correcciones.</translation>
    </message>
    <message>
      <source>Previous Doubt</source>
      <comment>command</comment>
      <translation>Duda anterior</translation>
    </message>
    <message>
      <source>Select the doubtful word before the cursor, and offer its corrections.</source>
      <translation>Selecciona la palabra dudosa anterior al cursor y ofrece sus correcciones.</translation>
    </message>
    <message>
      <source>Accept Doubt</source>
      <comment>command</comment>
      <translation>Aceptar duda</translation>
    </message>
    <message>
      <source>Take the doubtful words in the selection, or the one at the cursor, as right.</source>
      <translation>Da por buenas las palabras dudosas de la selección, o la del cursor.</translation>
    </message>
    <message>
      <source>Accept All Doubts</source>
      <comment>command</comment>
      <translation>Aceptar todas las dudas</translation>
    </message>
    <message>
      <source>Take all of this document's doubtful words as right.</source>
      <translation>Da por buenas todas las palabras dudosas de este documento.</translation>
    </message>
    <message>
      <source>Underline Doubts</source>
      <comment>command</comment>
      <translation>Subrayar dudas</translation>
    </message>
    <message>
      <source>Turn the underlines of doubtful words on or off.</source>
      <translation>Activa o desactiva el subrayado de las palabras dudosas.</translation>
    </message>
    <message>
      <source>Set Language</source>
      <comment>command</comment>
      <translation>Elegir idioma</translation>
    </message>
    <message>
      <source>Choose the document's language, for dictation and the spell checker.</source>
      <translation>Elige el idioma del documento, para el dictado y el corrector.</translation>
    </message>
    <message>
      <source>Interface Language</source>
      <comment>command</comment>
      <translation>Idioma de la interfaz</translation>
    </message>
    <message>
      <source>Choose the language of menus and messages, or follow the system's.</source>
      <translation>Elige el idioma de los menús y los mensajes, o sigue el del sistema.</translation>
    </message>
    <message>
      <source>Edit Vocabulary</source>
      <comment>command</comment>
      <translation>Editar vocabulario</translation>
    </message>
    <message>
      <source>See, change and import the names and terms that dictation writes your way.</source>
      <translation>Consulta, cambia e importa los nombres y términos que el dictado escribe a tu manera.</translation>
    </message>
    <message>
      <source>Add to Vocabulary</source>
      <comment>command</comment>
      <translation>Añadir al vocabulario</translation>
    </message>
    <message>
      <source>Have dictation write the selection, or the word at the cursor, as it stands.</source>
      <translation>Hace que el dictado escriba la selección, o la palabra del cursor, tal como está.</translation>
    </message>
    <message>
      <source>Add Corrected Name</source>
      <comment>command</comment>
      <translation>Añadir el nombre corregido</translation>
    </message>
    <message>
      <source>Add the name that you last corrected in dictated text to your vocabulary.</source>
      <translation>Añade a tu vocabulario el último nombre que corregiste en un texto dictado.</translation>
    </message>
    <message>
      <source>Learn Completions</source>
      <comment>command</comment>
      <translation>Aprender sugerencias</translation>
    </message>
    <message>
      <source>Choose whether completions learn from the documents that you open and write.</source>
      <translation>Elige si las sugerencias aprenden de los documentos que abres y escribes.</translation>
    </message>
    <message>
      <source>Store Completions</source>
      <comment>command</comment>
      <translation>Guardar sugerencias</translation>
    </message>
    <message>
      <source>Choose whether what completions learn is kept in a file for the next start.</source>
      <translation>Elige si lo que aprenden las sugerencias se guarda en un archivo para el próximo inicio.</translation>
    </message>
    <message>
      <source>Erase Completions</source>
      <comment>command</comment>
      <translation>Borrar sugerencias</translation>
    </message>
    <message>
      <source>Forget all that completions have learned from your documents.</source>
      <translation>Olvida todo lo que las sugerencias han aprendido de tus documentos.</translation>
    </message>
    <message>
      <source>Command Palette</source>
      <comment>command</comment>
      <translation>Paleta de comandos</translation>
    </message>
    <message>
      <source>Run any command by its name or id.</source>
      <translation>Ejecuta cualquier comando por su nombre o identificador.</translation>
    </message>
    <message>
      <source>Minimize</source>
      <comment>command</comment>
      <translation>Minimizar</translation>
    </message>
    <message>
      <source>Hide the window. Maximize brings it back.</source>
      <translation>Oculta la ventana. Maximizar la recupera.</translation>
    </message>
    <message>
      <source>Maximize</source>
      <comment>command</comment>
      <translation>Maximizar</translation>
    </message>
    <message>
      <source>Fill the screen.</source>
      <translation>Ocupa toda la pantalla.</translation>
    </message>
    <message>
      <source>Snap Left</source>
      <comment>command</comment>
      <translation>Ajustar a la izquierda</translation>
    </message>
    <message>
      <source>Fill the left half of the screen.</source>
      <translation>Ocupa la mitad izquierda de la pantalla.</translation>
    </message>
    <message>
      <source>Snap Right</source>
      <comment>command</comment>
      <translation>Ajustar a la derecha</translation>
    </message>
    <message>
      <source>Fill the right half of the screen.</source>
      <translation>Ocupa la mitad derecha de la pantalla.</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <comment>command</comment>
      <translation>Ampliar</translation>
    </message>
    <message>
      <source>Show the text larger. The document does not change.</source>
      <translation>Muestra el texto más grande. El documento no cambia.</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <comment>command</comment>
      <translation>Reducir</translation>
    </message>
    <message>
      <source>Show the text smaller.</source>
      <translation>Muestra el texto más pequeño.</translation>
    </message>
    <message>
      <source>Actual Size</source>
      <comment>command</comment>
      <translation>Tamaño real</translation>
    </message>
    <message>
      <source>Show the text at its own size.</source>
      <translation>Muestra el texto a su propio tamaño.</translation>
    </message>
    <message>
      <source>Show Outline</source>
      <comment>command</comment>
      <translation>Mostrar esquema</translation>
    </message>
    <message>
      <source>List the headings beside the text, and number them to go to one.</source>
      <translation>Muestra los títulos junto al texto y los numera para ir a uno.</translation>
    </message>
    <message>
      <source>Hide Outline</source>
      <comment>command</comment>
      <translation>Ocultar esquema</translation>
    </message>
    <message>
      <source>Put the list of headings away.</source>
      <translation>Oculta la lista de títulos.</translation>
    </message>
    <message>
      <source>Word Wrap</source>
      <comment>command</comment>
      <translation>Ajuste de línea</translation>
    </message>
    <message>
      <source>Fold long lines of plain text at the window's edge, or not.</source>
      <translation>Parte o no las líneas largas de texto sin formato en el borde de la ventana.</translation>
    </message>
    <message>
      <source>Line Numbers</source>
      <comment>command</comment>
      <translation>Números de línea</translation>
    </message>
    <message>
      <source>Show or hide the numbers beside plain text. Prose and code each keep their own choice.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Mostrar u ocultar los números junto al texto sin formato. La prosa y el código guardan cada uno su elección.</translation>
    </message>
    <message>
      <source>Markdown Preview</source>
      <comment>command</comment>
      <translation>Vista previa de Markdown</translation>
    </message>
    <message>
      <source>Show or hide the formatted view beside Markdown.</source>
      <translation>Muestra u oculta la vista con formato junto al Markdown.</translation>
    </message>
    <message>
      <source>Theme</source>
      <comment>command</comment>
      <translation>Cambiar tema</translation>
    </message>
    <message>
      <source>Choose light, dark, or the system's colours.</source>
      <translation>Elige colores claros, oscuros o los del sistema.</translation>
    </message>
    <message>
      <source>Dark Mode</source>
      <comment>command</comment>
      <translation>Modo oscuro</translation>
    </message>
    <message>
      <source>Use the dark theme.</source>
      <translation>Usa el tema oscuro.</translation>
    </message>
    <message>
      <source>Light Mode</source>
      <comment>command</comment>
      <translation>Modo claro</translation>
    </message>
    <message>
      <source>Use the light theme.</source>
      <translation>Usa el tema claro.</translation>
    </message>
    <message>
      <source>Help</source>
      <comment>command</comment>
      <translation>Ayuda</translation>
    </message>
    <message>
      <source>Read the manual, offline.</source>
      <translation>Abre el manual, en inglés y sin conexión.</translation>
    </message>
    <message>
      <source>Copy Bug Report</source>
      <comment>command</comment>
      <translation>Copiar informe de error</translation>
    </message>
    <message>
      <source>Copy the versions, the voice settings and the end of the log. It holds none of your text or speech.</source>
      <translation>Copia las versiones, los ajustes de voz y el final del registro. No contiene nada de tu texto ni de tu voz.</translation>
    </message>
    <message>
      <source>Toggle Listening</source>
      <comment>command</comment>
      <translation>Alternar escucha</translation>
    </message>
    <message>
      <source>Turn automatic voice detection on or off. Off closes the microphone.</source>
      <translation>Activa o desactiva la detección automática de voz. Al desactivarla se cierra el micrófono.</translation>
    </message>
    <message>
      <source>Speak One Command</source>
      <comment>command</comment>
      <translation>Decir un comando</translation>
    </message>
    <message>
      <source>Start recording one command; run again to stop and obey it. Holding F8 does the same.</source>
      <translation>Empieza a grabar un comando; repítelo para parar y ejecutarlo. Mantener F8 hace lo mismo.</translation>
    </message>
    <message>
      <source>Dictate</source>
      <comment>command</comment>
      <translation>Dictar</translation>
    </message>
    <message>
      <source>Write what you say at the cursor, in any program, until Stop is said on its own, or Esc or F2.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Escribir lo que digas en el cursor, en cualquier programa, hasta que digas Parar a solas o pulses Esc o F2.</translation>
    </message>
    <message>
      <source>Spelling Mode</source>
      <comment>command</comment>
      <translation>Modo de deletreo</translation>
    </message>
    <message>
      <source>Write letters, digits and marks one by one, with numbered completions, until Dictate or Stop.</source>
      <translation>Escribe letras, cifras y signos uno a uno, con sugerencias numeradas, hasta Dictar o Parar.</translation>
    </message>
    <message>
      <source>Sleep</source>
      <comment>command</comment>
      <translation>Dormir</translation>
    </message>
    <message>
      <source>Ignore everything but Wake.</source>
      <translation>Ignora todo salvo Despertar.</translation>
    </message>
    <message>
      <source>Wake</source>
      <comment>command</comment>
      <translation>Despertar</translation>
    </message>
    <message>
      <source>Go on as before Sleep.</source>
      <translation>Sigue como antes de Dormir.</translation>
    </message>
    <message>
      <source>Scratch That</source>
      <comment>command</comment>
      <translation>Tachar eso</translation>
    </message>
    <message>
      <source>Remove the last phrase written; said again, the one before.</source>
      <translation>Quita la última frase escrita; si se repite, la anterior.</translation>
    </message>
    <message>
      <source>As I Said It</source>
      <comment>command</comment>
      <translation>Como lo dije</translation>
    </message>
    <message>
      <source>Bring back the words that were left out of the last phrase as slips.</source>
      <translation>Recupera las palabras que se omitieron de la última frase por ser lapsus.</translation>
    </message>
    <message>
      <source>Spell That</source>
      <comment>command</comment>
      <translation>Deletrear eso</translation>
    </message>
    <message>
      <source>Spell the selection or the last phrase afresh.</source>
      <translation>Deletrea de nuevo la selección o la última frase.</translation>
    </message>
    <message>
      <source>Show Numbers</source>
      <comment>command</comment>
      <translation>Mostrar números</translation>
    </message>
    <message>
      <source>Number the lines on the screen, then the words of one, to select any by number.</source>
      <translation>Numera las líneas de la pantalla, y luego las palabras de una, para seleccionar por número.</translation>
    </message>
    <message>
      <source>Confirm</source>
      <comment>command</comment>
      <translation>Confirmar</translation>
    </message>
    <message>
      <source>Press a dialog's chosen button. In the find bar, go back to the text at the match.</source>
      <translation>Pulsa el botón elegido de un diálogo. En la barra de búsqueda, vuelve al texto en la coincidencia.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <comment>command</comment>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Leave a dialog, or drop a waiting number; otherwise close the find bar, stop scrolling and deselect.</source>
      <translation>Sale de un diálogo o descarta un número pendiente; si no, cierra la barra de búsqueda, deja de desplazar y deselecciona.</translation>
    </message>
    <message>
      <source>Again</source>
      <comment>command</comment>
      <translation>Otra vez</translation>
    </message>
    <message>
      <source>Repeat the last command.</source>
      <translation>Repite el último comando.</translation>
    </message>
    <message>
      <source>Not That</source>
      <comment>command</comment>
      <translation>Eso no</translation>
    </message>
    <message>
      <source>Undo the last voice command, and write its words or offer the next best matches. After dictation, correct it.</source>
      <translation>Deshace el último comando de voz, y escribe sus palabras u ofrece los más parecidos. Tras un dictado, lo corrige.</translation>
    </message>
    <message>
      <source>Voice History</source>
      <comment>command</comment>
      <translation>Historial de voz</translation>
    </message>
    <message>
      <source>See and hear what was heard, and say what it really was.</source>
      <translation>Mira y escucha lo que se oyó, e indica qué era en realidad.</translation>
    </message>
    <message>
      <source>Voice Commands</source>
      <comment>command</comment>
      <translation>Comandos de voz</translation>
    </message>
    <message>
      <source>Type, record, hear, delete and try out the phrases for each action.</source>
      <translation>Escribe, graba, escucha, elimina y prueba las frases de cada acción.</translation>
    </message>
    <message>
      <source>New Snippet</source>
      <comment>command</comment>
      <translation>Nuevo fragmento</translation>
    </message>
    <message>
      <source>Give a phrase to a piece of text; the selection, if there is one.</source>
      <translation>Asigna una frase a un texto; a la selección, si la hay.</translation>
    </message>
    <message>
      <source>New Macro</source>
      <comment>command</comment>
      <translation>Nueva macro</translation>
    </message>
    <message>
      <source>Give a phrase to a row of commands.</source>
      <translation>Asigna una frase a una serie de comandos.</translation>
    </message>
    <message>
      <source>Check Profile</source>
      <comment>command</comment>
      <translation>Comprobar perfil</translation>
    </message>
    <message>
      <source>Find weak and confusable commands, and record them again.</source>
      <translation>Busca comandos débiles o fáciles de confundir, para grabarlos de nuevo.</translation>
    </message>
    <message>
      <source>Voice Settings</source>
      <comment>command</comment>
      <translation>Ajustes de voz</translation>
    </message>
    <message>
      <source>Choose the microphone, the sensitivity, chains, sleep, sounds and the speech model.</source>
      <translation>Elige el micrófono, la sensibilidad, las cadenas, el reposo, los sonidos y el modelo de voz.</translation>
    </message>
    <message>
      <source>Get Large Model</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Obtener el modelo grande</translation>
    </message>
    <message>
      <source>Download the most accurate speech model in the background, and use it when it is ready.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Descarga en segundo plano el modelo de voz más preciso, y lo usa cuando está listo.</translation>
    </message>
    <message>
      <source>Cancel Download</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cancelar descarga</translation>
    </message>
    <message>
      <source>Stop fetching the large speech model. What has come is kept for next time.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Detiene la descarga del modelo de voz grande. Lo descargado se guarda para la próxima vez.</translation>
    </message>
    <message>
      <source>Voice Profiles</source>
      <comment>command</comment>
      <translation>Perfiles de voz</translation>
    </message>
    <message>
      <source>Switch, export, import or delete profiles.</source>
      <translation>Cambia, exporta, importa o elimina perfiles.</translation>
    </message>
    <message>
      <source>Teach My Voice</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Enseñar mi voz</translation>
    </message>
    <message>
      <source>Read sentences aloud, so that dictation learns how you speak.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Leer frases en voz alta para que el dictado aprenda cómo hablas.</translation>
    </message>
    <message>
      <source>Voice Lessons</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lecciones de voz</translation>
    </message>
    <message>
      <source>Play and delete the sentences that you read or corrected, learn from them, or undo the learning.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Reproducir y borrar las frases que leíste o corregiste, aprender de ellas o deshacer lo aprendido.</translation>
    </message>
    <message>
      <source>Cancel Learning</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cancelar aprendizaje</translation>
    </message>
    <message>
      <source>Stop learning your voice. The lessons are kept.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dejar de aprender tu voz. Las lecciones se conservan.</translation>
    </message>
    <message>
      <source>Read Document</source>
      <comment>command</comment>
      <translation>Leer documento</translation>
    </message>
    <message>
      <source>Read the whole document aloud, until Stop or a key.</source>
      <translation>Lee todo el documento en voz alta, hasta que digas Parar o pulses una tecla.</translation>
    </message>
    <message>
      <source>Read From Here</source>
      <comment>command</comment>
      <translation>Leer desde aquí</translation>
    </message>
    <message>
      <source>Read aloud from the word at the cursor to the end, until Stop or a key.</source>
      <translation>Lee en voz alta desde la palabra del cursor hasta el final, hasta que digas Parar o pulses una tecla.</translation>
    </message>
    <message>
      <source>Reading Voice</source>
      <comment>command</comment>
      <translation>Voz de lectura</translation>
    </message>
    <message>
      <source>Choose the voice that reads this document's language, and its speed.</source>
      <translation>Elige la voz que lee el idioma de este documento y su velocidad.</translation>
    </message>
    <message>
      <source>Draft</source>
      <comment>command</comment>
      <translation>Borrador</translation>
    </message>
    <message>
      <source>Open a small window in which to write for the program that has the keyboard.</source>
      <translation>Abre una ventana pequeña donde escribir para el programa que tiene el teclado.</translation>
    </message>
    <message>
      <source>Transfer</source>
      <comment>command</comment>
      <translation>Transferir</translation>
    </message>
    <message>
      <source>Put the draft's text into the program that it is for.</source>
      <translation>Pone el texto del borrador en el programa al que va destinado.</translation>
    </message>
    <message>
      <source>Paste Last Dictation</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Pegar último dictado</translation>
    </message>
    <message>
      <source>Write again what you last dictated into another program, wherever the cursor is now.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Volver a escribir lo último que dictaste en otro programa, donde esté ahora el cursor.</translation>
    </message>
    <message>
      <source>Show Editor</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Mostrar editor</translation>
    </message>
    <message>
      <source>Bring the editor in front of other programs, opening a window if it has none.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Traer el editor delante de los demás programas, abriendo una ventana si no tiene ninguna.</translation>
    </message>
    <message>
      <source>Use Accessibility</source>
      <comment>command</comment>
      <translation>Usar la accesibilidad</translation>
    </message>
    <message>
      <source>Read the text near the cursor and the controls' names in other programs, when you speak; or no longer.</source>
      <translation>Lee el texto cercano al cursor y los nombres de los controles de otros programas cuando hablas, o deja de hacerlo.</translation>
    </message>
    <message>
      <source>Stay in Tray</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Quedarse en la bandeja</translation>
    </message>
    <message>
      <source>Keep the editor in the tray when its last window closes, ready to dictate into other programs; or no longer.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Mantener el editor en la bandeja al cerrar su última ventana, listo para dictar en otros programas; o dejar de hacerlo.</translation>
    </message>
    <message>
      <source>Listen at Log-in</source>
      <comment>command</comment>
      <translation>Escuchar al iniciar sesión</translation>
    </message>
    <message>
      <source>Start the editor, listening, whenever you log in; or no longer.</source>
      <translation>Inicia el editor, escuchando, cada vez que inicias sesión; o deja de hacerlo.</translation>
    </message>
    <message>
      <source>What Can I Say</source>
      <comment>command</comment>
      <translation>Qué puedo decir</translation>
    </message>
    <message>
      <source>Show beside the text what would work in this mode and with this selection, with examples from your text.</source>
      <translation>Muestra junto al texto lo que funcionaría en este modo y con esta selección, con ejemplos de tu texto.</translation>
    </message>
    <message>
      <source>Search Phrases</source>
      <comment>command</comment>
      <translation>Consultar frases</translation>
    </message>
    <message>
      <source>Show the phrases for one task, as in "what can I say about tables".</source>
      <translation>Muestra las frases de una tarea, como en «qué puedo decir sobre tablas».</translation>
    </message>
    <message>
      <source>Practice Document</source>
      <comment>command</comment>
      <translation>Documento de práctica</translation>
    </message>
    <message>
      <source>Learn to write and revise by voice in five minutes, on a letter that does not matter.</source>
      <translation>Aprende en cinco minutos a escribir y corregir con la voz, en una carta sin importancia.</translation>
    </message>
    <message>
      <source>Skip Step</source>
      <comment>command</comment>
      <translation>Saltar paso</translation>
    </message>
    <message>
      <source>Go on to the next step of the practice document.</source>
      <translation>Pasa al paso siguiente del documento de práctica.</translation>
    </message>
    <message>
      <source>Record Several Commands</source>
      <comment>command</comment>
      <translation>Grabar varios comandos</translation>
    </message>
    <message>
      <source>Tick commands, or whole sets such as the letters, and record them in one sitting.</source>
      <translation>Marca comandos, o grupos enteros como las letras, y grábalos de una vez.</translation>
    </message>
    <message>
      <source>Record Hands-Free Commands</source>
      <comment>command</comment>
      <translation>Grabar comandos de manos libres</translation>
    </message>
    <message>
      <source>Record, one after another, what is needed to dictate, work dialogs and correct mistakes by voice.</source>
      <translation>Graba, uno tras otro, lo necesario para dictar, manejar diálogos y corregir errores con la voz.</translation>
    </message>
    <message>
      <source>Set Up Voice</source>
      <comment>command</comment>
      <translation>Configurar la voz</translation>
    </message>
    <message>
      <source>Choose a microphone, then use the built-in phrases or record your own.</source>
      <translation>Elige un micrófono, y usa las frases incluidas o graba las tuyas.</translation>
    </message>
    <message>
      <source>Show Controls</source>
      <comment>command</comment>
      <translation>Mostrar controles</translation>
    </message>
    <message>
      <source>Number all that can be clicked in the window in front.</source>
      <translation>Numera todo aquello en lo que se puede hacer clic en la ventana activa.</translation>
    </message>
    <message>
      <source>Switch Window</source>
      <comment>command</comment>
      <translation>Cambiar de ventana</translation>
    </message>
    <message>
      <source>Number the open windows, to bring one forward.</source>
      <translation>Numera las ventanas abiertas para traer una al frente.</translation>
    </message>
    <message>
      <source>Press Key</source>
      <comment>command</comment>
      <translation>Pulsar tecla</translation>
    </message>
    <message>
      <source>Number the common keys, to press one in the program in front.</source>
      <translation>Numera las teclas habituales para pulsar una en el programa activo.</translation>
    </message>
    <message>
      <source>Mouse Grid</source>
      <comment>command</comment>
      <translation>Cuadrícula del ratón</translation>
    </message>
    <message>
      <source>Divide the screen into nine. Each number moves the pointer, and divides again.</source>
      <translation>Divide la pantalla en nueve. Cada número mueve el puntero y vuelve a dividir.</translation>
    </message>
    <message>
      <source>Click</source>
      <comment>command</comment>
      <translation>Clic</translation>
    </message>
    <message>
      <source>Click where the mouse grid points.</source>
      <translation>Hace clic donde apunta la cuadrícula del ratón.</translation>
    </message>
    <message>
      <source>Double Click</source>
      <comment>command</comment>
      <translation>Doble clic</translation>
    </message>
    <message>
      <source>Click twice where the mouse grid points.</source>
      <translation>Hace doble clic donde apunta la cuadrícula del ratón.</translation>
    </message>
    <message>
      <source>Right Click</source>
      <comment>command</comment>
      <translation>Clic derecho</translation>
    </message>
    <message>
      <source>Click the right button where the mouse grid points.</source>
      <translation>Hace clic con el botón derecho donde apunta la cuadrícula del ratón.</translation>
    </message>
    <message>
      <source>Zero</source>
      <comment>command</comment>
      <translation>Cero</translation>
    </message>
    <message>
      <source>The digit 0, for spelling and numbered choices.</source>
      <translation>La cifra 0, para deletrear y para las opciones numeradas.</translation>
    </message>
    <message>
      <source>One</source>
      <comment>command</comment>
      <translation>Uno</translation>
    </message>
    <message>
      <source>The number 1.</source>
      <translation>El número 1.</translation>
    </message>
    <message>
      <source>Two</source>
      <comment>command</comment>
      <translation>Dos</translation>
    </message>
    <message>
      <source>The number 2.</source>
      <translation>El número 2.</translation>
    </message>
    <message>
      <source>Three</source>
      <comment>command</comment>
      <translation>Tres</translation>
    </message>
    <message>
      <source>The number 3.</source>
      <translation>El número 3.</translation>
    </message>
    <message>
      <source>Four</source>
      <comment>command</comment>
      <translation>Cuatro</translation>
    </message>
    <message>
      <source>The number 4.</source>
      <translation>El número 4.</translation>
    </message>
    <message>
      <source>Five</source>
      <comment>command</comment>
      <translation>Cinco</translation>
    </message>
    <message>
      <source>The number 5.</source>
      <translation>El número 5.</translation>
    </message>
    <message>
      <source>Six</source>
      <comment>command</comment>
      <translation>Seis</translation>
    </message>
    <message>
      <source>The number 6.</source>
      <translation>El número 6.</translation>
    </message>
    <message>
      <source>Seven</source>
      <comment>command</comment>
      <translation>Siete</translation>
    </message>
    <message>
      <source>The number 7.</source>
      <translation>El número 7.</translation>
    </message>
    <message>
      <source>Eight</source>
      <comment>command</comment>
      <translation>Ocho</translation>
    </message>
    <message>
      <source>The number 8.</source>
      <translation>El número 8.</translation>
    </message>
    <message>
      <source>Nine</source>
      <comment>command</comment>
      <translation>Nueve</translation>
    </message>
    <message>
      <source>The number 9.</source>
      <translation>El número 9.</translation>
    </message>
    <message>
      <source>Ten</source>
      <comment>command</comment>
      <translation>Diez</translation>
    </message>
    <message>
      <source>The number 10.</source>
      <translation>El número 10.</translation>
    </message>
    <message>
      <source>Eleven</source>
      <comment>command</comment>
      <translation>Once</translation>
    </message>
    <message>
      <source>The number 11.</source>
      <translation>El número 11.</translation>
    </message>
    <message>
      <source>Twelve</source>
      <comment>command</comment>
      <translation>Doce</translation>
    </message>
    <message>
      <source>The number 12.</source>
      <translation>El número 12.</translation>
    </message>
    <message>
      <source>Thirteen</source>
      <comment>command</comment>
      <translation>Trece</translation>
    </message>
    <message>
      <source>The number 13.</source>
      <translation>El número 13.</translation>
    </message>
    <message>
      <source>Fourteen</source>
      <comment>command</comment>
      <translation>Catorce</translation>
    </message>
    <message>
      <source>The number 14.</source>
      <translation>El número 14.</translation>
    </message>
    <message>
      <source>Fifteen</source>
      <comment>command</comment>
      <translation>Quince</translation>
    </message>
    <message>
      <source>The number 15.</source>
      <translation>El número 15.</translation>
    </message>
    <message>
      <source>Sixteen</source>
      <comment>command</comment>
      <translation>Dieciséis</translation>
    </message>
    <message>
      <source>The number 16.</source>
      <translation>El número 16.</translation>
    </message>
    <message>
      <source>Seventeen</source>
      <comment>command</comment>
      <translation>Diecisiete</translation>
    </message>
    <message>
      <source>The number 17.</source>
      <translation>El número 17.</translation>
    </message>
    <message>
      <source>Eighteen</source>
      <comment>command</comment>
      <translation>Dieciocho</translation>
    </message>
    <message>
      <source>The number 18.</source>
      <translation>El número 18.</translation>
    </message>
    <message>
      <source>Nineteen</source>
      <comment>command</comment>
      <translation>Diecinueve</translation>
    </message>
    <message>
      <source>The number 19.</source>
      <translation>El número 19.</translation>
    </message>
    <message>
      <source>Twenty</source>
      <comment>command</comment>
      <translation>Veinte</translation>
    </message>
    <message>
      <source>The number 20.</source>
      <translation>El número 20.</translation>
    </message>
    <message>
      <source>Thirty</source>
      <comment>command</comment>
      <translation>Treinta</translation>
    </message>
    <message>
      <source>The number 30.</source>
      <translation>El número 30.</translation>
    </message>
    <message>
      <source>Forty</source>
      <comment>command</comment>
      <translation>Cuarenta</translation>
    </message>
    <message>
      <source>The number 40.</source>
      <translation>El número 40.</translation>
    </message>
    <message>
      <source>Fifty</source>
      <comment>command</comment>
      <translation>Cincuenta</translation>
    </message>
    <message>
      <source>The number 50.</source>
      <translation>El número 50.</translation>
    </message>
    <message>
      <source>Sixty</source>
      <comment>command</comment>
      <translation>Sesenta</translation>
    </message>
    <message>
      <source>The number 60.</source>
      <translation>El número 60.</translation>
    </message>
    <message>
      <source>Seventy</source>
      <comment>command</comment>
      <translation>Setenta</translation>
    </message>
    <message>
      <source>The number 70.</source>
      <translation>El número 70.</translation>
    </message>
    <message>
      <source>Eighty</source>
      <comment>command</comment>
      <translation>Ochenta</translation>
    </message>
    <message>
      <source>The number 80.</source>
      <translation>El número 80.</translation>
    </message>
    <message>
      <source>Ninety</source>
      <comment>command</comment>
      <translation>Noventa</translation>
    </message>
    <message>
      <source>The number 90.</source>
      <translation>El número 90.</translation>
    </message>
    <message>
      <source>Hundred</source>
      <comment>command</comment>
      <translation>Cien</translation>
    </message>
    <message>
      <source>The number 100.</source>
      <translation>El número 100.</translation>
    </message>
    <message>
      <source>Select</source>
      <comment>command</comment>
      <translation>Seleccionar</translation>
    </message>
    <message>
      <source>Its target comes next.</source>
      <translation>A continuación se dice sobre qué actúa.</translation>
    </message>
    <message>
      <source>Delete</source>
      <comment>command</comment>
      <translation>Borrar</translation>
    </message>
    <message>
      <source>Cut What</source>
      <comment>command</comment>
      <translation>Cortar qué</translation>
    </message>
    <message>
      <source>Copy What</source>
      <comment>command</comment>
      <translation>Copiar qué</translation>
    </message>
    <message>
      <source>Quote</source>
      <comment>command</comment>
      <translation>Entrecomillar</translation>
    </message>
    <message>
      <source>Parenthesize</source>
      <comment>command</comment>
      <translation>Poner entre paréntesis</translation>
    </message>
    <message>
      <source>Capitalize</source>
      <comment>command</comment>
      <translation>Poner mayúscula inicial</translation>
    </message>
    <message>
      <source>Uppercase</source>
      <comment>command</comment>
      <translation>Poner en mayúsculas</translation>
    </message>
    <message>
      <source>Lowercase</source>
      <comment>command</comment>
      <translation>Poner en minúsculas</translation>
    </message>
    <message>
      <source>Bold What</source>
      <comment>command</comment>
      <translation>Poner en negrita</translation>
    </message>
    <message>
      <source>Italicize</source>
      <comment>command</comment>
      <translation>Poner en cursiva</translation>
    </message>
    <message>
      <source>Underline What</source>
      <comment>command</comment>
      <translation>Subrayar</translation>
    </message>
    <message>
      <source>Cross Out</source>
      <comment>command</comment>
      <translation>Tachar</translation>
    </message>
    <message>
      <source>Superscript What</source>
      <comment>command</comment>
      <translation>Poner en superíndice</translation>
    </message>
    <message>
      <source>Subscript What</source>
      <comment>command</comment>
      <translation>Poner en subíndice</translation>
    </message>
    <message>
      <source>Go Before</source>
      <comment>command</comment>
      <translation>Ir antes de</translation>
    </message>
    <message>
      <source>Go After</source>
      <comment>command</comment>
      <translation>Ir después de</translation>
    </message>
    <message>
      <source>Replace What</source>
      <comment>command</comment>
      <translation>Reemplazar qué</translation>
    </message>
    <message>
      <source>Correct</source>
      <comment>command</comment>
      <translation>Corregir</translation>
    </message>
    <message>
      <source>Move What Up</source>
      <comment>command</comment>
      <translation>Subir qué</translation>
    </message>
    <message>
      <source>Move What Down</source>
      <comment>command</comment>
      <translation>Bajar qué</translation>
    </message>
    <message>
      <source>Spell What</source>
      <comment>command</comment>
      <translation>Deletrear qué</translation>
    </message>
    <message>
      <source>Go To What</source>
      <comment>command</comment>
      <translation>Ir a qué</translation>
    </message>
    <message>
      <source>Extend Through</source>
      <comment>command</comment>
      <translation>Extender hasta</translation>
    </message>
    <message>
      <source>Move What to Start</source>
      <comment>command</comment>
      <translation>Mover qué al principio</translation>
    </message>
    <message>
      <source>Move What to End</source>
      <comment>command</comment>
      <translation>Mover qué al final</translation>
    </message>
    <message>
      <source>Read What</source>
      <comment>command</comment>
      <translation>Leer qué</translation>
    </message>
    <message>
      <source>Play What</source>
      <comment>command</comment>
      <translation>Reproducir qué</translation>
    </message>
    <message>
      <source>This</source>
      <comment>command</comment>
      <translation>Este</translation>
    </message>
    <message>
      <source>Where the units lie.</source>
      <translation>Dónde están las unidades.</translation>
    </message>
    <message>
      <source>Last</source>
      <comment>command</comment>
      <translation>Anterior</translation>
    </message>
    <message>
      <source>Next</source>
      <comment>command</comment>
      <translation>Siguiente</translation>
    </message>
    <message>
      <source>To Start Of</source>
      <comment>command</comment>
      <translation>Hasta el principio de</translation>
    </message>
    <message>
      <source>To End Of</source>
      <comment>command</comment>
      <translation>Hasta el final de</translation>
    </message>
    <message>
      <source>That</source>
      <comment>command</comment>
      <translation>Eso</translation>
    </message>
    <message>
      <source>The selection, or the last phrase.</source>
      <translation>La selección, o la última frase.</translation>
    </message>
    <message>
      <source>Character</source>
      <comment>command</comment>
      <translation>Carácter</translation>
    </message>
    <message>
      <source>The unit for the action before.</source>
      <translation>La unidad para la acción anterior.</translation>
    </message>
    <message>
      <source>Word</source>
      <comment>command</comment>
      <translation>Palabra</translation>
    </message>
    <message>
      <source>Sentence</source>
      <comment>command</comment>
      <translation>Oración</translation>
    </message>
    <message>
      <source>Line</source>
      <comment>command</comment>
      <translation>Línea</translation>
    </message>
    <message>
      <source>Paragraph</source>
      <comment>command</comment>
      <translation>Párrafo</translation>
    </message>
    <message>
      <source>Section</source>
      <comment>command</comment>
      <translation>Sección</translation>
    </message>
    <message>
      <source>Heading Unit</source>
      <comment>command</comment>
      <translation>Unidad título</translation>
    </message>
    <message>
      <source>Item</source>
      <comment>command</comment>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>Row</source>
      <comment>command</comment>
      <translation>Fila</translation>
    </message>
    <message>
      <source>Cell</source>
      <comment>command</comment>
      <translation>Celda</translation>
    </message>
    <message>
      <source>Document</source>
      <comment>command</comment>
      <translation>Documento</translation>
    </message>
    <message>
      <source>Comma</source>
      <comment>command</comment>
      <translation>Coma</translation>
    </message>
    <message>
      <source>As within a sentence.</source>
      <translation>Igual que dentro de una oración.</translation>
    </message>
    <message>
      <source>Period</source>
      <comment>command</comment>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Question Mark</source>
      <comment>command</comment>
      <translation>Signo de interrogación</translation>
    </message>
    <message>
      <source>Exclamation Mark</source>
      <comment>command</comment>
      <translation>Signo de exclamación</translation>
    </message>
    <message>
      <source>Colon</source>
      <comment>command</comment>
      <translation>Dos puntos</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <comment>command</comment>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <source>Ellipsis</source>
      <comment>command</comment>
      <translation>Puntos suspensivos</translation>
    </message>
    <message>
      <source>Open Quote</source>
      <comment>command</comment>
      <translation>Abrir comillas</translation>
    </message>
    <message>
      <source>Close Quote</source>
      <comment>command</comment>
      <translation>Cerrar comillas</translation>
    </message>
    <message>
      <source>Open Single Quote</source>
      <comment>command</comment>
      <translation>Abrir comilla simple</translation>
    </message>
    <message>
      <source>Close Single Quote</source>
      <comment>command</comment>
      <translation>Cerrar comilla simple</translation>
    </message>
    <message>
      <source>Single Quote</source>
      <comment>command</comment>
      <translation>Comilla simple</translation>
    </message>
    <message>
      <source>Double Quote</source>
      <comment>command</comment>
      <translation>Comilla doble</translation>
    </message>
    <message>
      <source>Open Parenthesis</source>
      <comment>command</comment>
      <translation>Abrir paréntesis</translation>
    </message>
    <message>
      <source>Close Parenthesis</source>
      <comment>command</comment>
      <translation>Cerrar paréntesis</translation>
    </message>
    <message>
      <source>Open Bracket</source>
      <comment>command</comment>
      <translation>Abrir corchete</translation>
    </message>
    <message>
      <source>Close Bracket</source>
      <comment>command</comment>
      <translation>Cerrar corchete</translation>
    </message>
    <message>
      <source>Open Brace</source>
      <comment>command</comment>
      <translation>Abrir llave</translation>
    </message>
    <message>
      <source>Close Brace</source>
      <comment>command</comment>
      <translation>Cerrar llave</translation>
    </message>
    <message>
      <source>Hyphen</source>
      <comment>command</comment>
      <translation>Guion</translation>
    </message>
    <message>
      <source>Apostrophe</source>
      <comment>command</comment>
      <translation>Apóstrofo</translation>
    </message>
    <message>
      <source>Slash</source>
      <comment>command</comment>
      <translation>Barra</translation>
    </message>
    <message>
      <source>Backslash</source>
      <comment>command</comment>
      <translation>Barra invertida</translation>
    </message>
    <message>
      <source>Underscore</source>
      <comment>command</comment>
      <translation>Guion bajo</translation>
    </message>
    <message>
      <source>At Sign</source>
      <comment>command</comment>
      <translation>Arroba</translation>
    </message>
    <message>
      <source>Dash</source>
      <comment>command</comment>
      <translation>Raya</translation>
    </message>
    <message>
      <source>Dollar Sign</source>
      <comment>command</comment>
      <translation>Signo de dólar</translation>
    </message>
    <message>
      <source>Hash Sign</source>
      <comment>command</comment>
      <translation>Almohadilla</translation>
    </message>
    <message>
      <source>Euro Sign</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Signo de euro</translation>
    </message>
    <message>
      <source>Pound Sterling Sign</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Signo de libra</translation>
    </message>
    <message>
      <source>Section Sign</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Signo de sección</translation>
    </message>
    <message>
      <source>Degree Sign</source>
      <comment>command</comment>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Signo de grado</translation>
    </message>
    <message>
      <source>Percent Sign</source>
      <comment>command</comment>
      <translation>Signo de porcentaje</translation>
    </message>
    <message>
      <source>Ampersand</source>
      <comment>command</comment>
      <translation>Ampersand</translation>
    </message>
    <message>
      <source>Asterisk</source>
      <comment>command</comment>
      <translation>Asterisco</translation>
    </message>
    <message>
      <source>Plus Sign</source>
      <comment>command</comment>
      <translation>Signo más</translation>
    </message>
    <message>
      <source>Minus Sign</source>
      <comment>command</comment>
      <translation>Signo menos</translation>
    </message>
    <message>
      <source>Equals Sign</source>
      <comment>command</comment>
      <translation>Signo igual</translation>
    </message>
    <message>
      <source>New Paragraph</source>
      <comment>command</comment>
      <translation>Nuevo párrafo</translation>
    </message>
    <message>
      <source>Caps</source>
      <comment>command</comment>
      <translation>Mayúscula</translation>
    </message>
    <message>
      <source>All Caps</source>
      <comment>command</comment>
      <translation>Todo mayúsculas</translation>
    </message>
    <message>
      <source>No Caps</source>
      <comment>command</comment>
      <translation>Sin mayúsculas</translation>
    </message>
    <message>
      <source>Caps On</source>
      <comment>command</comment>
      <translation>Activar mayúsculas</translation>
    </message>
    <message>
      <source>Caps Off</source>
      <comment>command</comment>
      <translation>Desactivar mayúsculas</translation>
    </message>
    <message>
      <source>All Caps On</source>
      <comment>command</comment>
      <translation>Activar todo mayúsculas</translation>
    </message>
    <message>
      <source>All Caps Off</source>
      <comment>command</comment>
      <translation>Desactivar todo mayúsculas</translation>
    </message>
    <message>
      <source>No Caps On</source>
      <comment>command</comment>
      <translation>Activar minúsculas</translation>
    </message>
    <message>
      <source>No Caps Off</source>
      <comment>command</comment>
      <translation>Desactivar minúsculas</translation>
    </message>
    <message>
      <source>Numeral</source>
      <comment>command</comment>
      <translation>En cifras</translation>
    </message>
    <message>
      <source>No Space</source>
      <comment>command</comment>
      <translation>Sin espacio</translation>
    </message>
    <message>
      <source>Literal</source>
      <comment>command</comment>
      <translation>Literal</translation>
    </message>
    <message>
      <source>Automatic Punctuation On</source>
      <comment>command</comment>
      <translation>Activar puntuación automática</translation>
    </message>
    <message>
      <source>Automatic Punctuation Off</source>
      <comment>command</comment>
      <translation>Desactivar puntuación automática</translation>
    </message>
    <message>
      <source>Letter A</source>
      <comment>command</comment>
      <translation>Letra A</translation>
    </message>
    <message>
      <source>Write a.</source>
      <translation>Escribe a.</translation>
    </message>
    <message>
      <source>Letter B</source>
      <comment>command</comment>
      <translation>Letra B</translation>
    </message>
    <message>
      <source>Write b.</source>
      <translation>Escribe b.</translation>
    </message>
    <message>
      <source>Letter C</source>
      <comment>command</comment>
      <translation>Letra C</translation>
    </message>
    <message>
      <source>Write c.</source>
      <translation>Escribe c.</translation>
    </message>
    <message>
      <source>Letter D</source>
      <comment>command</comment>
      <translation>Letra D</translation>
    </message>
    <message>
      <source>Write d.</source>
      <translation>Escribe d.</translation>
    </message>
    <message>
      <source>Letter E</source>
      <comment>command</comment>
      <translation>Letra E</translation>
    </message>
    <message>
      <source>Write e.</source>
      <translation>Escribe e.</translation>
    </message>
    <message>
      <source>Letter F</source>
      <comment>command</comment>
      <translation>Letra F</translation>
    </message>
    <message>
      <source>Write f.</source>
      <translation>Escribe f.</translation>
    </message>
    <message>
      <source>Letter G</source>
      <comment>command</comment>
      <translation>Letra G</translation>
    </message>
    <message>
      <source>Write g.</source>
      <translation>Escribe g.</translation>
    </message>
    <message>
      <source>Letter H</source>
      <comment>command</comment>
      <translation>Letra H</translation>
    </message>
    <message>
      <source>Write h.</source>
      <translation>Escribe h.</translation>
    </message>
    <message>
      <source>Letter I</source>
      <comment>command</comment>
      <translation>Letra I</translation>
    </message>
    <message>
      <source>Write i.</source>
      <translation>Escribe i.</translation>
    </message>
    <message>
      <source>Letter J</source>
      <comment>command</comment>
      <translation>Letra J</translation>
    </message>
    <message>
      <source>Write j.</source>
      <translation>Escribe j.</translation>
    </message>
    <message>
      <source>Letter K</source>
      <comment>command</comment>
      <translation>Letra K</translation>
    </message>
    <message>
      <source>Write k.</source>
      <translation>Escribe k.</translation>
    </message>
    <message>
      <source>Letter L</source>
      <comment>command</comment>
      <translation>Letra L</translation>
    </message>
    <message>
      <source>Write l.</source>
      <translation>Escribe l.</translation>
    </message>
    <message>
      <source>Letter M</source>
      <comment>command</comment>
      <translation>Letra M</translation>
    </message>
    <message>
      <source>Write m.</source>
      <translation>Escribe m.</translation>
    </message>
    <message>
      <source>Letter N</source>
      <comment>command</comment>
      <translation>Letra N</translation>
    </message>
    <message>
      <source>Write n.</source>
      <translation>Escribe n.</translation>
    </message>
    <message>
      <source>Letter O</source>
      <comment>command</comment>
      <translation>Letra O</translation>
    </message>
    <message>
      <source>Write o.</source>
      <translation>Escribe o.</translation>
    </message>
    <message>
      <source>Letter P</source>
      <comment>command</comment>
      <translation>Letra P</translation>
    </message>
    <message>
      <source>Write p.</source>
      <translation>Escribe p.</translation>
    </message>
    <message>
      <source>Letter Q</source>
      <comment>command</comment>
      <translation>Letra Q</translation>
    </message>
    <message>
      <source>Write q.</source>
      <translation>Escribe q.</translation>
    </message>
    <message>
      <source>Letter R</source>
      <comment>command</comment>
      <translation>Letra R</translation>
    </message>
    <message>
      <source>Write r.</source>
      <translation>Escribe r.</translation>
    </message>
    <message>
      <source>Letter S</source>
      <comment>command</comment>
      <translation>Letra S</translation>
    </message>
    <message>
      <source>Write s.</source>
      <translation>Escribe s.</translation>
    </message>
    <message>
      <source>Letter T</source>
      <comment>command</comment>
      <translation>Letra T</translation>
    </message>
    <message>
      <source>Write t.</source>
      <translation>Escribe t.</translation>
    </message>
    <message>
      <source>Letter U</source>
      <comment>command</comment>
      <translation>Letra U</translation>
    </message>
    <message>
      <source>Write u.</source>
      <translation>Escribe u.</translation>
    </message>
    <message>
      <source>Letter V</source>
      <comment>command</comment>
      <translation>Letra V</translation>
    </message>
    <message>
      <source>Write v.</source>
      <translation>Escribe v.</translation>
    </message>
    <message>
      <source>Letter W</source>
      <comment>command</comment>
      <translation>Letra W</translation>
    </message>
    <message>
      <source>Write w.</source>
      <translation>Escribe w.</translation>
    </message>
    <message>
      <source>Letter X</source>
      <comment>command</comment>
      <translation>Letra X</translation>
    </message>
    <message>
      <source>Write x.</source>
      <translation>Escribe x.</translation>
    </message>
    <message>
      <source>Letter Y</source>
      <comment>command</comment>
      <translation>Letra Y</translation>
    </message>
    <message>
      <source>Write y.</source>
      <translation>Escribe y.</translation>
    </message>
    <message>
      <source>Letter Z</source>
      <comment>command</comment>
      <translation>Letra Z</translation>
    </message>
    <message>
      <source>Write z.</source>
      <translation>Escribe z.</translation>
    </message>
    <message>
      <location filename="../../cli.py" />
      <source>Something went wrong: {cause}. Your text is still here.</source>
      <translation>Algo salió mal: {cause}. Tu texto sigue aquí.</translation>
    </message>
    <message>
      <location filename="../../commands/draft.py" />
      <source>there is no draft with text in it</source>
      <translation>no hay ningún borrador con texto</translation>
    </message>
    <message>
      <location filename="../../commands/draft.py" />
      <source>nothing has been dictated into another program</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no se ha dictado nada en otro programa</translation>
    </message>
    <message>
      <location filename="../../commands/draft.py" />
      <source>This desktop has no tray. Minimize the editor instead.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Este escritorio no tiene bandeja. Minimiza el editor.</translation>
    </message>
    <message>
      <location filename="../../commands/draft.py" />
      <source>The editor will start at log-in.</source>
      <translation>El editor se abrirá al iniciar sesión.</translation>
    </message>
    <message>
      <location filename="../../commands/draft.py" />
      <source>The editor will not start at log-in.</source>
      <translation>El editor no se abrirá al iniciar sesión.</translation>
    </message>
    <message>
      <location filename="../../commands/edit.py" />
      <source>nothing is selected</source>
      <translation>no hay nada seleccionado</translation>
    </message>
    <message>
      <location filename="../../commands/edit.py" />
      <source>there is nothing to undo</source>
      <translation>no hay nada que deshacer</translation>
    </message>
    <message>
      <location filename="../../commands/edit.py" />
      <source>there is nothing to redo</source>
      <translation>no hay nada que rehacer</translation>
    </message>
    <message>
      <location filename="../../commands/edit.py" />
      <source>The clipboard holds nothing that can be pasted here.</source>
      <translation>El portapapeles no contiene nada que se pueda pegar aquí.</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>only one document is open</source>
      <translation>solo hay un documento abierto</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>no file has been opened yet</source>
      <translation>aún no se ha abierto ningún archivo</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>this document has not been saved</source>
      <translation>este documento no se ha guardado</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>nothing is being transcribed</source>
      <translation>no se está transcribiendo nada</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>a rich document is always UTF-8 HTML</source>
      <translation>un documento con formato siempre es HTML en UTF-8</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Open File</source>
      <translation>Abrir archivo</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Open Recent</source>
      <translation>Abrir reciente</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Its Saved Version</source>
      <translation>Su versión guardada</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Another File…</source>
      <translation>Otro archivo…</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Compare {name}</source>
      <translation>Comparar {name}</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>With what?</source>
      <translation>¿Con qué?</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Compare With</source>
      <translation>Comparar con</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>{name}, in the editor</source>
      <translation>{name}, en el editor</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Words</source>
      <translation>Palabras</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Characters</source>
      <translation>Caracteres</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Line endings</source>
      <translation>Finales de línea</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>UTF-8, as HTML</source>
      <translation>UTF-8, como HTML</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Path</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Not saved yet</source>
      <translation>Aún sin guardar</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>The likeliest come first, each with how the file reads in it.</source>
      <translation>Las más probables van primero, cada una con cómo se lee el archivo en ella.</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Set Encoding</source>
      <translation>Elegir codificación</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>If the text looks wrong, reopen the file. If it looks right, convert it.</source>
      <translation>Si el texto se ve mal, vuelve a abrir el archivo. Si se ve bien, conviértelo.</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Reopen the File</source>
      <translation>Reabrir el archivo</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Convert the Text</source>
      <translation>Convertir el texto</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Some bytes are not valid {encoding}. Reopen the file in its true encoding first.</source>
      <translation>Algunos bytes no son {encoding} válido. Vuelve a abrir antes el archivo con su verdadera codificación.</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Linux and macOS</source>
      <translation>Linux y macOS</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Windows</source>
      <translation>Windows</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Classic Mac OS</source>
      <translation>Mac OS clásico</translation>
    </message>
    <message>
      <location filename="../../commands/file.py" />
      <source>Set Line Endings</source>
      <translation>Elegir finales de línea</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Plain text cannot hold formatting. {name} stays as it was last saved.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El texto plano no admite formato. {name} queda como se guardó por última vez.</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Continue as a rich document?</source>
      <translation>¿Continuar como documento con formato?</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Continue as Rich Document</source>
      <translation>Continuar con formato</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Default font</source>
      <translation>Fuente predeterminada</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>in use</source>
      <translation>en uso</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Set Font</source>
      <translation>Elegir fuente</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Font Size</source>
      <translation>Tamaño de fuente</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Plain text cannot hold formatting.</source>
      <translation>Un texto plano no admite formato.</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Smart quotes are on</source>
      <translation>Comillas tipográficas activadas</translation>
    </message>
    <message>
      <location filename="../../commands/format.py" />
      <source>Smart quotes are off</source>
      <translation>Comillas tipográficas desactivadas</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>no practice step is showing</source>
      <translation>no se muestra ningún paso de práctica</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>Say a number to try one.</source>
      <translation>Di un número para probar uno.</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>Nothing has a phrase for use here. See Voice ▸ Voice Commands.</source>
      <translation>Nada tiene una frase que sirva aquí. Mira Voz ▸ Comandos de voz.</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>What Can I Say</source>
      <translation>Qué puedo decir</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>say What Can I Say first</source>
      <translation>di primero Qué puedo decir</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>Try now</source>
      <translation>Prueba ahora</translation>
    </message>
    <message>
      <location filename="../../commands/help.py" />
      <source>Write and revise</source>
      <translation>Escribir y revisar</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>It is printed on every page. {page} is the page's number and {pages} their count. Leave it empty for none.</source>
      <translation>Se imprime en todas las páginas. {page} es el número de página y {pages}, el total. Déjalo vacío si no quieres ninguno.</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Insert Link</source>
      <translation>Insertar enlace</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Address</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Insert Image</source>
      <translation>Insertar imagen</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Header</source>
      <translation>Encabezado</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Footer</source>
      <translation>Pie de página</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Page {page} of {pages}</source>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Insert Table</source>
      <translation>Insertar tabla</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../../commands/insert.py" />
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Checking spelling…</source>
      <translation>Revisando la ortografía…</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Looking for suggestions…</source>
      <translation>Buscando sugerencias…</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Ignore it</source>
      <translation>Ignorarla</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>until the editor closes</source>
      <translation>hasta que se cierre el editor</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Add it to my words</source>
      <translation>Añadirla a mis palabras</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Spelling</source>
      <translation>Ortografía</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>“{word}” is not in the dictionary:
{before}[{word}]{after}</source>
      <translation>«{word}» no está en el diccionario:
{before}[{word}]{after}</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>No more spelling mistakes</source>
      <translation>No hay más faltas de ortografía</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>No dictionary</source>
      <translation>Sin diccionario</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>For spelling, install a Hunspell dictionary, or put its .dic and .aff files in {folder}</source>
      <translation>Para la ortografía, instala un diccionario de Hunspell, o pon sus archivos .dic y .aff en {folder}</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Set Language</source>
      <translation>Elegir idioma</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>The system's language</source>
      <translation>El idioma del sistema</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Interface Language</source>
      <translation>Idioma de la interfaz</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>The language changes when you next start the editor.</source>
      <translation>El idioma cambiará la próxima vez que inicies el editor.</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>There is no word at the cursor.</source>
      <translation>No hay ninguna palabra en el cursor.</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>“{written}” is in your vocabulary</source>
      <translation>«{written}» está en tu vocabulario</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>No name has been corrected.</source>
      <translation>No se ha corregido ningún nombre.</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>The words of each document that you open or write will be kept in a file, from which much of the text could be pieced together.</source>
      <translation>Las palabras de cada documento que abras o escribas se guardarán en un archivo, a partir del cual se podría reconstruir gran parte del texto.</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Store completions?</source>
      <translation>¿Guardar las sugerencias?</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Store</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>All that was learned from your documents is forgotten. The documents and your vocabulary stay.</source>
      <translation>Se olvida todo lo aprendido de tus documentos. Los documentos y tu vocabulario se conservan.</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Erase completions?</source>
      <translation>¿Borrar las sugerencias?</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Erase</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <location filename="../../commands/language.py" />
      <source>Completions are erased</source>
      <translation>Sugerencias borradas</translation>
    </message>
    <message>
      <location filename="../../commands/lines.py" />
      <source>a rich document has no comments</source>
      <translation>un documento con formato no tiene comentarios</translation>
    </message>
    <message>
      <location filename="../../commands/lines.py" />
      <source>Lines cannot be duplicated across the edge of a table's cell.</source>
      <translation>No se pueden duplicar líneas a través del borde de una celda.</translation>
    </message>
    <message>
      <location filename="../../commands/lines.py" />
      <source>There is no line below to join.</source>
      <translation>No hay ninguna línea debajo que unir.</translation>
    </message>
    <message>
      <location filename="../../commands/lines.py" />
      <source>Lines cannot be joined across the edge of a table's cell.</source>
      <translation>No se pueden unir líneas a través del borde de una celda.</translation>
    </message>
    <message>
      <location filename="../../commands/lines.py" />
      <source>Not joined: the line would be longer than the limit of {limit} characters.</source>
      <translation>No se unieron: la línea superaría el límite de {limit} caracteres.</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>Go to Line</source>
      <translation>Ir a la línea</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>There is no earlier place to go back to.</source>
      <translation>No hay ningún lugar anterior al que volver.</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>The start of the document is in view already.</source>
      <translation>El principio del documento ya está a la vista.</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>The end of the document is in view already.</source>
      <translation>El final del documento ya está a la vista.</translation>
    </message>
    <message>
      <location filename="../../commands/move.py" />
      <source>Stop: there is nothing to stop</source>
      <translation>Parar: no hay nada que parar</translation>
    </message>
    <message>
      <location filename="../../commands/own.py" />
      <source>{name} stopped: “{step}” cannot be a step.</source>
      <translation>{name} se detuvo: «{step}» no puede ser un paso.</translation>
    </message>
    <message>
      <location filename="../../commands/own.py" />
      <source>Insert your text.</source>
      <translation>Inserta tu texto.</translation>
    </message>
    <message>
      <location filename="../../commands/own.py" />
      <source>Run your macro.</source>
      <translation>Ejecuta tu macro.</translation>
    </message>
    <message>
      <location filename="../../commands/recordings.py" />
      <source>nothing was dictated into this document</source>
      <translation>no se ha dictado nada en este documento</translation>
    </message>
    <message>
      <location filename="../../commands/recordings.py" />
      <source>There are no doubtful words.</source>
      <translation>No hay palabras dudosas.</translation>
    </message>
    <message>
      <location filename="../../commands/recordings.py" />
      <source>There is no doubtful word here.</source>
      <translation>Aquí no hay ninguna palabra dudosa.</translation>
    </message>
    <message>
      <location filename="../../commands/search.py" />
      <source>“{text}” was not found.</source>
      <translation>No se encontró «{text}».</translation>
    </message>
    <message numerus="yes">
      <location filename="../../commands/search.py" />
      <source>Replaced {n} matches</source>
      <extracomment>For one: Replaced {n} match</extracomment>
      <translation>
        <numerusform>Se reemplazó {n} coincidencia</numerusform>
        <numerusform>Se reemplazaron {n} coincidencias</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>Save as {kind}</source>
      <translation>Guardar como {kind}</translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>{name} is open in the editor. Choose another name.</source>
      <translation>{name} está abierto en el editor. Elige otro nombre.</translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>Saving {name}…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Guardando {name}…</translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>Saved {name}</source>
      <translation>Se guardó {name}</translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>The text is too long to hand to a mail program. Save it, or a PDF of it, and attach that.</source>
      <translation>El texto es demasiado largo para pasarlo a un programa de correo. Guárdalo, o un PDF de él, y adjúntalo.</translation>
    </message>
    <message>
      <location filename="../../commands/share.py" />
      <source>No mail program is set up. Choose one in the system's settings, or copy the text into your web mail.</source>
      <translation>No hay ningún programa de correo configurado. Elige uno en los ajustes del sistema, o copia el texto en tu correo web.</translation>
    </message>
    <message>
      <location filename="../../commands/teaching.py" />
      <source>nothing is being learned</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no se está aprendiendo nada</translation>
    </message>
    <message>
      <location filename="../../commands/teaching.py" />
      <source>Learning your voice needs the large speech model. Say Get Large Model first.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Para aprender tu voz hace falta el modelo de voz grande. Consíguelo antes en el menú Voz.</translation>
    </message>
    <message>
      <location filename="../../commands/teaching.py" />
      <source>There are no built-in sentences in this language. Open a text of your own first.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No hay frases incluidas en este idioma. Abre antes un texto tuyo.</translation>
    </message>
    <message>
      <location filename="../../commands/templates.py" />
      <source>There is no field, such as [Name], in this document.</source>
      <translation>En este documento no hay ningún campo, como [Nombre].</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>it is asleep already</source>
      <translation>ya está dormido</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>it is awake already</source>
      <translation>ya está despierto</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>the microphone is in use</source>
      <translation>el micrófono está en uso</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>there is nothing to confirm</source>
      <translation>no hay nada que confirmar</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>no command has run yet</source>
      <translation>aún no se ha ejecutado ningún comando</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>there is no voice command to take back</source>
      <translation>no hay ningún comando de voz que anular</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>nothing is being downloaded</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no se está descargando nada</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Sounds like {rival}</source>
      <translation>Suena como {rival}</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Its takes differ a lot</source>
      <translation>Sus tomas difieren mucho</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Has fewer than three takes</source>
      <translation>Tiene menos de tres tomas</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Cancel: there is nothing to cancel</source>
      <translation>Cancelar: no hay nada que cancelar</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Macro {number}</source>
      <translation>Macro {number}</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Comparing your takes…</source>
      <translation>Comparando tus tomas…</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Check Profile</source>
      <translation>Comprobar perfil</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Record Again</source>
      <translation>Grabar de nuevo</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>No command is weak, or easily taken for another.</source>
      <translation>Ningún comando es débil ni fácil de confundir con otro.</translation>
    </message>
    <message>
      <location filename="../../commands/voice.py" />
      <source>Cancelled. Get Large Model goes on from where it stopped.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Cancelada. «Obtener el modelo grande» sigue desde donde se quedó.</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Command Palette</source>
      <translation>Paleta de comandos</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Zoom {percent}%</source>
      <translation>Zoom: {percent} %</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Go to {heading}</source>
      <translation>Ir a {heading}</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>This document has no headings.</source>
      <translation>Este documento no tiene títulos.</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Say a heading's number</source>
      <translation>Di el número de un título</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>Microphone</source>
      <translation>Micrófono</translation>
    </message>
    <message>
      <location filename="../../commands/window.py" />
      <source>The report is on the clipboard. It holds none of your text or speech.</source>
      <translation>El informe está en el portapapeles. No contiene nada de tu texto ni de tu voz.</translation>
    </message>
    <message>
      <location filename="../../context.py" />
      <source>there is no such command</source>
      <translation>ese comando no existe</translation>
    </message>
    <message>
      <location filename="../../desktop/cursor.py" />
      <source>The program</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El programa</translation>
    </message>
    <message>
      <location filename="../../desktop/cursor.py" />
      <source>{name} has a terminal, which would act on line breaks and tabs.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name} tiene una terminal, que ejecutaría los saltos de línea y los tabuladores.</translation>
    </message>
    <message>
      <location filename="../../desktop/cursor.py" />
      <source>A key is being held down.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Hay una tecla pulsada.</translation>
    </message>
    <message>
      <location filename="../../desktop/cursor.py" />
      <source>{name} no longer has the keyboard.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name} ya no tiene el teclado.</translation>
    </message>
    <message>
      <location filename="../../desktop/cursor.py" />
      <source>{name} did not take the text.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{name} no aceptó el texto.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/consent.py" />
      <source>When you speak, the editor reads the text near the cursor and the names of the controls. It stores none of that, and never reads a password.</source>
      <translation>Cuando hablas, el editor lee el texto cercano al cursor y los nombres de los controles. No guarda nada de eso y nunca lee una contraseña.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/consent.py" />
      <source>This desktop's accessibility cannot be turned on.</source>
      <translation>No se puede activar la accesibilidad de este escritorio.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/consent.py" />
      <source>Accessibility is on. Some programs notice only when they are started again.</source>
      <translation>La accesibilidad está activada. Algunos programas solo lo notan al iniciarlos de nuevo.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/consent.py" />
      <source>Other programs will not be read. To change that, say Use Accessibility.</source>
      <translation>No se leerán otros programas. Para cambiarlo, di Usar la accesibilidad.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>Not changed: the text is no longer what it was when you spoke.</source>
      <translation>No se cambió: el texto ya no es el que era cuando hablaste.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>{name} refused that, or did not answer.</source>
      <translation>{name} lo rechazó o no respondió.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>Not changed: a picture or the like would be lost.</source>
      <translation>No se cambió: se perdería una imagen o algo parecido.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>Nothing that you said here is left to undo or redo. Say “press” and the keys.</source>
      <translation>No queda nada de lo que dijiste aquí que deshacer o rehacer. Di «pulsa» y las teclas.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>{name} does not show the text as it was sent.</source>
      <translation>{name} no muestra el texto tal como se envió.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/field_text.py" />
      <source>The field</source>
      <translation>El campo</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Dictation</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dictado</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Where the text goes</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Adónde va el texto</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Speak. The text goes to the program in front.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Habla. El texto va al programa que está delante.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Finished</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Terminado</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Speak.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Habla.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/overlay.py" />
      <source>Nothing was heard.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se oyó nada.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>The editor cannot write in other programs here.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aquí el editor no puede escribir en otros programas.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>{cause} Your words are kept: say Paste Last Dictation.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{cause} Tus palabras se conservan: di Pegar último dictado.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>Turn on the desktop's accessibility, to revise any text and click by name? Say One or Two.</source>
      <translation>¿Activar la accesibilidad del escritorio para corregir cualquier texto y pulsar por nombre? Di Uno o Dos.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>Turn it on</source>
      <translation>Activarla</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>Leave it off</source>
      <translation>Dejarla desactivada</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/session.py" />
      <source>No program has the keyboard. Put the cursor where the text belongs.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Ningún programa tiene el teclado. Pon el cursor donde deba ir el texto.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/surface.py" />
      <source>This field has only one line. Say “press enter” for that key.</source>
      <translation>Este campo tiene una sola línea. Di «pulsa intro» para esa tecla.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/surface.py" />
      <source>A terminal would act on a line break, so none was sent. Say “press enter” for one.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Una terminal ejecutaría un salto de línea, así que no se envió. Di «pulsar intro» para enviarlo.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/target.py" />
      <source>no window is open. Say Show Editor, or Dictate</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>no hay ninguna ventana abierta. Di Mostrar editor o Dictar</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/target.py" />
      <source>it works only in the editor</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>solo funciona en el editor</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/target.py" />
      <source>There is no key {key}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No existe la tecla {key}.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/text.py" />
      <source>Undo: there is nothing to undo.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Deshacer: no hay nada que deshacer.</translation>
    </message>
    <message>
      <location filename="../../desktop/dictation/text.py" />
      <source>Not changed: the text before the cursor may no longer be what you dictated.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Sin cambios: puede que el texto anterior al cursor ya no sea el que dictaste.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>Not transferred. {cause} The draft is kept.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se transfirió. {cause} El borrador se conserva.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>For {name}</source>
      <translation>Para {name}</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>For the field that you were in</source>
      <translation>Para el campo en el que estabas</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>No other program was found.</source>
      <translation>No se encontró ningún otro programa.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>For the clipboard</source>
      <translation>Para el portapapeles</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>The field has only one line.</source>
      <translation>El campo tiene una sola línea.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>The editor cannot paste it for you here. The text is on the clipboard: paste it.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Aquí el editor no puede pegarlo por ti. El texto está en el portapapeles: pégalo.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>The program that this was for has gone. The draft is kept: go to another and say Draft again.</source>
      <translation>El programa al que iba destinado se ha cerrado. El borrador se conserva: ve a otro y di Borrador de nuevo.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>The text was sent, but the program does not show that it arrived. The draft is kept.</source>
      <translation>El texto se envió, pero el programa no muestra que haya llegado. El borrador se conserva.</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>Draft</source>
      <translation>Borrador</translation>
    </message>
    <message>
      <location filename="../../desktop/drafts.py" />
      <source>Transfer</source>
      <translation>Transferir</translation>
    </message>
    <message>
      <location filename="../../desktop/login.py" />
      <source>{path} cannot be removed: {cause}</source>
      <translation>No se puede eliminar {path}: {cause}</translation>
    </message>
    <message>
      <location filename="../../desktop/outlet.py" />
      <source>the program in front</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>el programa que está delante</translation>
    </message>
    <message>
      <location filename="../../desktop/outlet.py" />
      <source>The desktop did not let the editor type in other programs.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El escritorio no permitió que el editor escribiera en otros programas.</translation>
    </message>
    <message>
      <location filename="../../desktop/outside.py" />
      <source>The preference {preference} names no key: {key}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>La preferencia {preference} no nombra ninguna tecla: {key}</translation>
    </message>
    <message>
      <location filename="../../desktop/outside.py" />
      <source>Another program has the key {key}. Choose another as {preference} in preferences.json.</source>
      <translation>Otro programa tiene la tecla {key}. Elige otra como {preference} en preferences.json.</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/bus.py" />
      <source>The desktop's portal failed: {cause}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Falló el portal del escritorio: {cause}.</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/clipboard.py" />
      <source>Another program is using the clipboard.</source>
      <translation>Otro programa está usando el portapapeles.</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/shortcuts.py" />
      <source>The desktop gave {command} no global key. In its keyboard settings, bind one to “{program}”.</source>
      <translation>El escritorio no asignó ninguna tecla global a {command}. En sus ajustes de teclado, asigna una a «{program}».</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/typing.py" />
      <source>The program in front may be a terminal, which would act on line breaks and tabs.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El programa que está delante puede ser una terminal, que ejecutaría los saltos de línea y los tabuladores.</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/typing.py" />
      <source>Nothing was typed: a keyboard layout lacks {characters}, and this desktop cannot paste for us.</source>
      <translation>No se escribió nada: a una distribución del teclado le falta {characters}, y este escritorio no permite pegar.</translation>
    </message>
    <message>
      <location filename="../../desktop/portal/typing.py" />
      <source>The desktop failed to let the editor type. It will be asked again next time.</source>
      <translation>El escritorio falló al dar permiso al editor para escribir. Se le volverá a pedir la próxima vez.</translation>
    </message>
    <message>
      <location filename="../../desktop/screen.py" />
      <source>Other programs' controls are not read. Say Use Accessibility, or Mouse Grid.</source>
      <translation>No se leen los controles de otros programas. Di Usar accesibilidad o Cuadrícula del ratón.</translation>
    </message>
    <message>
      <location filename="../../desktop/screen.py" />
      <source>The desktop does not say which windows are open.</source>
      <translation>El escritorio no indica qué ventanas están abiertas.</translation>
    </message>
    <message>
      <location filename="../../desktop/screen.py" />
      <source>This desktop does not let the editor move the pointer.</source>
      <translation>Este escritorio no permite al editor mover el puntero.</translation>
    </message>
    <message>
      <location filename="../../desktop/screen.py" />
      <source>The program did not answer.</source>
      <translation>El programa no ha respondido.</translation>
    </message>
    <message>
      <location filename="../../desktop/screen.py" />
      <source>The window did not come forward.</source>
      <translation>La ventana no ha pasado al frente.</translation>
    </message>
    <message>
      <location filename="../../desktop/tray.py" />
      <source>Voice Editor: {mode}</source>
      <translation>Voice Editor: {mode}</translation>
    </message>
    <message>
      <location filename="../../desktop/x11/keyboard.py" />
      <source>The keyboard has no spare key with which to type {text}.</source>
      <translation>El teclado no tiene ninguna tecla libre con la que escribir {text}.</translation>
    </message>
    <message>
      <location filename="../../documents/commonmark/markdown_lists.py" />
      <source>In Markdown, an item can only go under the item above it.</source>
      <translation>En Markdown, un elemento solo puede ir bajo el que tiene encima.</translation>
    </message>
    <message>
      <location filename="../../documents/document.py" />
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <location filename="../../documents/document.py" />
      <source>Not saved: it is over the limit of {limit} MB.</source>
      <translation>No se guardó: supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../documents/document.py" />
      <source>The file would not open again: {cause}.</source>
      <translation>El archivo no se podría volver a abrir: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/document.py" />
      <source>The file would open as other text: it holds NUL characters.</source>
      <translation>El archivo se abriría como otro texto: contiene caracteres NUL.</translation>
    </message>
    <message>
      <location filename="../../documents/export/formats.py" />
      <source>The export would replace {name} itself, and lose: {losses}. Choose another name.</source>
      <translation>La exportación reemplazaría el propio {name}, y se perdería: {losses}. Elige otro nombre.</translation>
    </message>
    <message>
      <location filename="../../documents/export/formats.py" />
      <source>The export would replace {name} itself. Choose another name.</source>
      <translation>La exportación reemplazaría el propio {name}. Elige otro nombre.</translation>
    </message>
    <message>
      <location filename="../../documents/export/formats.py" />
      <source>The name of an export must end in .pdf, .docx, .odt or .html.</source>
      <translation>El nombre de una exportación debe terminar en .pdf, .docx, .odt o .html.</translation>
    </message>
    <message>
      <location filename="../../documents/export/pages.py" />
      <source>The printer did not accept the job.</source>
      <translation>La impresora no aceptó el trabajo.</translation>
    </message>
    <message>
      <location filename="../../documents/export/pages.py" />
      <source>The document has none of those pages.</source>
      <translation>El documento no tiene ninguna de esas páginas.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/equations.py" />
      <source>An equation needs 1 to {limit} characters of LaTeX.</source>
      <translation>Una ecuación necesita de 1 a {limit} caracteres de LaTeX.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/equations.py" />
      <source>That LaTeX cannot be drawn. Check its braces and commands.</source>
      <translation>Ese LaTeX no se puede dibujar. Revisa sus llaves y comandos.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/equations.py" />
      <source>LaTeX has no command {command}.</source>
      <translation>LaTeX no tiene el comando {command}.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/equations.py" />
      <source>That equation is empty or too large to draw.</source>
      <translation>Esa ecuación está vacía o es demasiado grande para dibujarla.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/images.py" />
      <source>The picture is larger than the limit of {limit} MB.</source>
      <translation>La imagen supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/images.py" />
      <source>That is not a PNG, JPEG, GIF, BMP, WebP or TIFF picture.</source>
      <translation>Eso no es una imagen PNG, JPEG, GIF, BMP, WebP ni TIFF.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/images.py" />
      <source>The picture has more than the limit of {limit} million pixels.</source>
      <translation>La imagen supera el límite de {limit} millones de píxeles.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/images.py" />
      <source>The picture is damaged: {cause}.</source>
      <translation>La imagen está dañada: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/richtext.py" />
      <source>A link needs an address.</source>
      <translation>Un enlace necesita una dirección.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/richtext.py" />
      <source>A link must begin with one of: {schemes}.</source>
      <translation>Un enlace debe empezar por uno de estos: {schemes}.</translation>
    </message>
    <message>
      <location filename="../../documents/formatted/richtext.py" />
      <source>A rich document holds at most {limit} characters.</source>
      <translation>Un documento con formato admite como máximo {limit} caracteres.</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Chart</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Diagram</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Diagrama</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Shape</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Embedded object</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Objeto incrustado</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Form control</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Control de formulario</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Field</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../../documents/importing/building.py" />
      <source>Equation</source>
      <translation>Ecuación</translation>
    </message>
    <message>
      <location filename="../../documents/importing/opendocument.py" />
      <source>it is encrypted</source>
      <translation>está cifrado</translation>
    </message>
    <message>
      <location filename="../../documents/importing/opendocument.py" />
      <source>it has no text part</source>
      <translation>no tiene parte de texto</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>it is damaged, has a password, or is not a Word or OpenDocument text ({cause})</source>
      <translation>está dañado, tiene contraseña o no es un texto de Word ni de OpenDocument ({cause})</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>unpacked, it is over the limit of {limit} MB</source>
      <translation>descomprimido, supera el límite de {limit} MB</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>{name} is packed in an unusual way</source>
      <translation>{name} está comprimido de una forma poco habitual</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>unpacked, its text is over the limit of {limit} MB</source>
      <translation>descomprimido, su texto supera el límite de {limit} MB</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>its text is over the limit of {limit} XML tags</source>
      <translation>su texto supera el límite de {limit} etiquetas XML</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>nested too deeply</source>
      <translation>demasiados niveles de anidación</translation>
    </message>
    <message>
      <location filename="../../documents/importing/package.py" />
      <source>it declares entities, which can swell without bound</source>
      <translation>declara entidades, que pueden crecer sin límite</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>page layout and named styles</source>
      <translation>el diseño de página y los estilos con nombre</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>hidden text</source>
      <translation>el texto oculto</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>comments (their text is at the end)</source>
      <translation>comentarios (su texto está al final)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>tracked changes (all accepted)</source>
      <translation>el control de cambios (todos aceptados)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>footnotes and endnotes (their text is at the end)</source>
      <translation>las notas al pie y finales (su texto está al final)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>fields and tables of contents (kept as text)</source>
      <translation>los campos y los índices (conservados como texto)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>form controls (their answers are kept)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>controles de formulario (sus respuestas se conservan)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>equations that cannot be drawn (kept as LaTeX)</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>ecuaciones que no se pueden dibujar (se conservan como LaTeX)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>charts, shapes and embedded objects</source>
      <translation>los gráficos, las formas y los objetos incrustados</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>text boxes (their text is kept)</source>
      <translation>los cuadros de texto (su texto se conserva)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>pictures that are linked, too large or of another format</source>
      <translation>las imágenes vinculadas, demasiado grandes o de otro formato</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>the placing and cropping of pictures</source>
      <translation>la posición y el recorte de las imágenes</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>links to bookmarks and local files</source>
      <translation>los enlaces a marcadores y archivos locales</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>the layout and pictures of headers and footers</source>
      <translation>el diseño y las imágenes de encabezados y pies</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>headers and footers that differ between pages</source>
      <translation>los encabezados y pies que cambian de una página a otra</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>automatic numbers of headings (kept as text)</source>
      <translation>la numeración automática de los títulos (conservada como texto)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>unusual list numbers (now 1, 2, 3)</source>
      <translation>las numeraciones de lista poco habituales (ahora 1, 2, 3)</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>table borders and styles</source>
      <translation>los bordes y estilos de las tablas</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>paragraph borders</source>
      <translation>los bordes de párrafo</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>tab stops</source>
      <translation>las tabulaciones</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>columns</source>
      <translation>las columnas</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>text effects</source>
      <translation>los efectos de texto</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>characters from symbol fonts</source>
      <translation>los caracteres de fuentes de símbolos</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>it is over the limit of {limit} paragraphs</source>
      <translation>supera el límite de {limit} párrafos</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>its tables are over the limit of {limit} cells</source>
      <translation>sus tablas superan el límite de {limit} celdas</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>its tables are nested beyond the limit of {limit}</source>
      <translation>sus tablas están anidadas más allá del límite de {limit}</translation>
    </message>
    <message>
      <location filename="../../documents/importing/reading.py" />
      <source>its pictures are over the limit of {limit} MB</source>
      <translation>sus imágenes superan el límite de {limit} MB</translation>
    </message>
    <message>
      <location filename="../../documents/opening.py" />
      <source>Cannot open {name}: {cause}.</source>
      <translation>No se puede abrir {name}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/opening.py" />
      <source>The encoding of {name} is not certain. It is shown as {encoding}, the best guess. If letters look wrong, use Set Encoding before you edit.</source>
      <translation>La codificación de {name} no es segura. Se muestra como {encoding}, la más probable. Si las letras se ven mal, usa Elegir codificación antes de editar.</translation>
    </message>
    <message>
      <location filename="../../documents/opening.py" />
      <source>{name} was opened as a new document, and stays as it is. Left out: {losses}.</source>
      <translation>{name} se abrió como documento nuevo, y queda como está. Se omitieron: {losses}.</translation>
    </message>
    <message>
      <location filename="../../documents/recovery.py" />
      <source>it is from a newer version</source>
      <translation>es de una versión más reciente</translation>
    </message>
    <message>
      <location filename="../../documents/recovery.py" />
      <source>Unsaved work in {file} could not be read ({cause}). The file is left there.</source>
      <translation>No se pudo leer el trabajo sin guardar de {file} ({cause}). El archivo sigue allí.</translation>
    </message>
    <message>
      <location filename="../../documents/recovery.py" />
      <source>Unsaved work is not protected against a crash. {cause}</source>
      <translation>El trabajo sin guardar no está protegido contra un cierre inesperado. {cause}</translation>
    </message>
    <message>
      <location filename="../../documents/rich.py" />
      <source>it was saved by a newer version (format {version}). Update Voice Editor</source>
      <translation>lo guardó una versión más reciente (formato {version}). Actualiza Voice Editor</translation>
    </message>
    <message>
      <location filename="../../documents/rich.py" />
      <source>The document is over the limit of {limit} MB. Remove some pictures to save it.</source>
      <translation>El documento supera el límite de {limit} MB. Quita algunas imágenes para guardarlo.</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>{path} is a folder or a device, not a file.</source>
      <translation>{path} es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>{name} is {size} MB. The limit is {limit} MB.</source>
      <translation>{name} ocupa {size} MB. El límite es de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>Cannot open {path}: {cause}.</source>
      <translation>No se puede abrir {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>It is not an ordinary file</source>
      <translation>No es un archivo normal</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>The file is read-only</source>
      <translation>El archivo es de solo lectura</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>Could not save {path}: {cause}.</source>
      <translation>No se pudo guardar {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/storage/disk.py" />
      <source>{cause}. Its former content is in {backup}</source>
      <translation>{cause}. Su contenido anterior está en {backup}</translation>
    </message>
    <message>
      <location filename="../../documents/storage/encodings.py" />
      <source>it is a binary file, not text</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>es un archivo binario, no de texto</translation>
    </message>
    <message>
      <location filename="../../documents/storage/mending.py" />
      <source>remove its invisible control characters</source>
      <translation>quitar sus caracteres de control invisibles</translation>
    </message>
    <message>
      <location filename="../../documents/storage/mending.py" />
      <source>break its longest lines</source>
      <translation>partir sus líneas más largas</translation>
    </message>
    <message>
      <location filename="../../documents/storage/mending.py" />
      <source> and </source>
      <translation> y </translation>
    </message>
    <message>
      <location filename="../../documents/storage/textfile.py" />
      <source> with BOM</source>
      <translation> con BOM</translation>
    </message>
    <message>
      <location filename="../../documents/storage/textfile.py" />
      <source>Mixed</source>
      <translation>Mixtos</translation>
    </message>
    <message>
      <location filename="../../documents/storage/textfile.py" />
      <source>it has more than the limit of {limit} lines</source>
      <translation>supera el límite de {limit} líneas</translation>
    </message>
    <message>
      <location filename="../../documents/storage/textfile.py" />
      <source>it has a line longer than the limit of {limit} characters</source>
      <translation>tiene una línea que supera el límite de {limit} caracteres</translation>
    </message>
    <message>
      <location filename="../../documents/storage/textfile.py" />
      <source>{encoding} cannot hold {shown}(U+{code}) on line {line}.</source>
      <translation>{encoding} no admite {shown}(U+{code}), en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../../documents/text/search.py" />
      <source>The pattern repeats too many times.</source>
      <translation>El patrón se repite demasiadas veces.</translation>
    </message>
    <message>
      <location filename="../../documents/text/search.py" />
      <source>There are more than the limit of {limit} matches.</source>
      <translation>Se supera el límite de {limit} coincidencias.</translation>
    </message>
    <message>
      <location filename="../../documents/text/search.py" />
      <source>The pattern takes too long. Make it simpler.</source>
      <translation>El patrón tarda demasiado. Simplifícalo.</translation>
    </message>
    <message>
      <location filename="../../documents/text/search.py" />
      <source>Bad pattern or replacement: {cause}.</source>
      <translation>Patrón o reemplazo incorrecto: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/words/spelling.py" />
      <source>The dictionary {stem}.dic cannot be read: {cause}</source>
      <translation>No se puede leer el diccionario {stem}.dic: {cause}</translation>
    </message>
    <message>
      <location filename="../../documents/words/spelling.py" />
      <source>There is no dictionary for {language}. Set Language says how to add one.</source>
      <translation>No hay diccionario para {language}. Elegir idioma explica cómo añadir uno.</translation>
    </message>
    <message>
      <location filename="../../documents/words/wordlist.py" />
      <source>it is not plain text in a known encoding. Save it as UTF-8 text</source>
      <translation>no es texto sin formato en una codificación conocida. Guárdalo como texto UTF-8</translation>
    </message>
    <message>
      <location filename="../../documents/words/wordlist.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../documents/words/wordlist.py" />
      <source>{path} was written by a newer Voice Editor.</source>
      <translation>{path} lo escribió un Voice Editor más reciente.</translation>
    </message>
    <message>
      <location filename="../../documents/words/wordlist.py" />
      <source>Another editor is changing {path}. Try again.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Otro editor está modificando {path}. Inténtalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../documents/words/wordlist.py" />
      <source>Cannot change {path}: {cause}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede modificar {path}: {cause}.</translation>
    </message>
    <message>
      <location filename="../../formatting/markdown.py" />
      <source>Code, addresses and Markdown's own marks take no formatting.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El código, las direcciones y las marcas de Markdown no admiten formato.</translation>
    </message>
    <message>
      <location filename="../../formatting/markdown.py" />
      <source>That would change nothing.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Eso no cambiaría nada.</translation>
    </message>
    <message>
      <location filename="../../formatting/markdown_table.py" />
      <source>The cursor is not in a table.</source>
      <translation>El cursor no está en una tabla.</translation>
    </message>
    <message>
      <location filename="../../offers.py" />
      <source>The speech model would hear your commands far better. Help ▸ Set Up Voice fetches it ({megabytes} MB).</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El modelo de voz oiría tus comandos mucho mejor. Ayuda ▸ Configurar la voz lo descarga ({megabytes} MB).</translation>
    </message>
    <message>
      <location filename="../../offers.py" />
      <source>Completions are no longer stored, but a file still holds words from documents that you opened. Say “erase completions” to delete it.</source>
      <translation>Las sugerencias ya no se guardan, pero un archivo aún contiene palabras de documentos que abriste. Di «borrar sugerencias» para eliminarlo.</translation>
    </message>
    <message>
      <location filename="../../offers.py" />
      <source>A large speech model ({megabytes} MB) makes far fewer mistakes in dictation.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Hay un modelo de voz grande ({megabytes} MB) que comete muchos menos errores al dictar.</translation>
    </message>
    <message>
      <location filename="../../offers.py" />
      <source>A large speech model, which is here already, makes far fewer mistakes in dictation.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>En este equipo ya hay un modelo de voz grande, que comete muchos menos errores al dictar.</translation>
    </message>
    <message>
      <location filename="../../offers.py" />
      <source>Say “get the large model”, or find it in the Voice menu.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Di «obtener el modelo grande», o búscalo en el menú Voz.</translation>
    </message>
    <message>
      <location filename="../../preferences.py" />
      <source>The preferences were damaged. They are kept as {path}.</source>
      <translation>Las preferencias estaban dañadas. Se conservan como {path}.</translation>
    </message>
    <message>
      <location filename="../../startup.py" />
      <source>A save was cut short, and its file may be damaged. The former content stays for {days} days, or until that file is saved again, in {backup}.</source>
      <translation>Se interrumpió un guardado y su archivo puede estar dañado. El contenido anterior se conserva {days} días, o hasta que ese archivo se guarde de nuevo, en {backup}.</translation>
    </message>
    <message>
      <location filename="../../startup.py" />
      <source>Unsaved work was recovered: {names}. Save it to keep it, or close it to discard it.</source>
      <translation>Se recuperó trabajo sin guardar: {names}. Guárdalo para conservarlo, o ciérralo para descartarlo.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>no sound was heard</source>
      <translation>no se ha oído nada</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>no command has been recorded yet</source>
      <translation>aún no se ha grabado ningún comando</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>too long for a command</source>
      <translation>demasiado largo para un comando</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>not close enough to any command</source>
      <translation>no se parece lo bastante a ningún comando</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>too close to two commands</source>
      <translation>se parece demasiado a dos comandos</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>too like an everyday word; record this command</source>
      <translation>se parece demasiado a una palabra corriente; graba este comando</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>a sound that you chose to ignore</source>
      <translation>un sonido que decidiste ignorar</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>not your voice</source>
      <translation>no es tu voz</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>no words were heard</source>
      <translation>no se ha oído ninguna palabra</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>the speech model cannot be used</source>
      <translation>no se puede usar el modelo de voz</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>the speech model was still loading</source>
      <translation>el modelo de voz aún se estaba cargando</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The recording is silent. Check that the microphone is not muted.</source>
      <translation>La grabación está en silencio. Comprueba que el micrófono no esté silenciado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The phrase is too long. Keep it under {seconds} seconds.</source>
      <translation>La frase es demasiado larga. Debe durar menos de {seconds} segundos.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The recording is clipped. Move back from the microphone, or turn its level down.</source>
      <translation>La grabación está saturada. Aléjate del micrófono o baja su nivel.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The recording is almost silent. Move closer, or turn the microphone's level up.</source>
      <translation>La grabación apenas se oye. Acércate o sube el nivel del micrófono.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>No phrase stands out from the background. Speak up, or find a quieter moment.</source>
      <translation>Ninguna frase destaca sobre el ruido de fondo. Habla más alto o busca un momento más tranquilo.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>It is unlike the earlier takes.</source>
      <translation>No se parece a las tomas anteriores.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The speech model does not know the language “{language}”. Record the phrase instead.</source>
      <translation>El modelo de voz no conoce el idioma «{language}». Graba la frase en su lugar.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>A phrase must begin with a word or a number, and have at most {most} characters.</source>
      <translation>Una frase debe empezar por una palabra o un número y tener como máximo {most} caracteres.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Too few takes for the {engine} engine: it needs about {least} of each command, and {short} of {all} have fewer. Record more, or use dtw.</source>
      <translation>Hay pocas tomas para el motor {engine}: necesita unas {least} de cada comando, y {short} de {all} tienen menos. Graba más o usa dtw.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The sound system does not answer. Check the system's sound settings.</source>
      <translation>El sistema de sonido no responde. Revisa los ajustes de sonido del sistema.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The sound system does not answer: {cause}</source>
      <translation>El sistema de sonido no responde: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The sound device does not work: {cause}</source>
      <translation>El dispositivo de sonido no funciona: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>PortAudio is missing ({cause}). On Debian or Ubuntu: sudo apt install libportaudio2</source>
      <translation>Falta PortAudio ({cause}). En Debian o Ubuntu: sudo apt install libportaudio2</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>No microphone was found. Plug one in, or check the system's sound settings.</source>
      <translation>No se ha encontrado ningún micrófono. Conecta uno o revisa los ajustes de sonido del sistema.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The microphone “{name}” is not connected. Plug it in, or choose another.</source>
      <translation>El micrófono «{name}» no está conectado. Conéctalo o elige otro.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Cannot open “{name}”; another program may be using it. {cause}</source>
      <translation>No se puede abrir «{name}»; puede que otro programa lo esté usando. {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The microphone stopped. Check that it is plugged in.</source>
      <translation>El micrófono se ha detenido. Comprueba que esté conectado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The microphone has stopped sending sound.</source>
      <translation>El micrófono ha dejado de enviar sonido.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>“{name}” was unplugged or replaced.</source>
      <translation>«{name}» se ha desconectado o sustituido.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The microphone gives only silence. In System Settings, under Privacy &amp; Security, Microphone, allow this program or the terminal that started it. If it is allowed, check that it is not muted.</source>
      <translation>El micrófono solo da silencio. En Ajustes del Sistema, en Privacidad y seguridad, Micrófono, da permiso a este programa o al terminal que lo inició. Si ya lo tiene, comprueba que no esté silenciado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Some sound was lost: the computer or the microphone fell behind.</source>
      <translation>Se ha perdido algo de sonido: el equipo o el micrófono se han retrasado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Listening failed: {cause}</source>
      <translation>La escucha ha fallado: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>A profile's name needs 1 to 60 characters, no dot first, and none of {characters}</source>
      <translation>El nombre de un perfil debe tener de 1 a 60 caracteres, sin punto al principio y sin ninguno de estos: {characters}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>{path} is damaged or is not a voice profile ({cause}). It was left untouched.</source>
      <translation>{path} está dañado o no es un perfil de voz ({cause}). No se ha modificado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Cannot read the profile {path}: {cause}</source>
      <translation>No se puede leer el perfil {path}: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Cannot write the profile {path}: {cause}</source>
      <translation>No se puede escribir el perfil {path}: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>{path} was made by a newer version (format {found}; this one reads {known}). Update the program. The file was left untouched.</source>
      <translation>{path} se creó con una versión más reciente (formato {found}; esta lee el {known}). Actualiza el programa. El archivo no se ha modificado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The profile is full: it holds the limit of {most} takes.</source>
      <translation>El perfil está lleno: ha llegado al límite de {most} tomas.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The profile is full: it holds the limit of {most} phrases.</source>
      <translation>El perfil está lleno: ha llegado al límite de {most} frases.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The profile is full: it holds the limit of {minutes} minutes of lessons. Delete some.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El perfil está lleno: tiene el límite de {minutes} minutos de lecciones. Borra algunas.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>A lesson's text must have a word, and at most {most} characters.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El texto de una lección debe tener una palabra y como mucho {most} caracteres.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Learning needs at least {least} different sentences, and there are {found}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Para aprender hacen falta al menos {least} frases distintas, y hay {found}.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Learning needs the large speech model. Choose Get Large Model in the editor, or run: {command}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Para aprender hace falta el modelo de voz grande. Consíguelo en el menú Voz, o ejecuta: {command}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Learning stopped before it was done ({cause}). The lessons are kept, and nothing has changed.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El aprendizaje se detuvo antes de terminar ({cause}). Las lecciones se conservan y nada ha cambiado.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>What was learned of your voice is damaged. Undo the learning, and learn again.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Lo aprendido de tu voz está dañado. Deshaz lo aprendido y vuelve a aprender.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Could not download {model} (about {megabytes} MB) from Hugging Face. {cause}</source>
      <translation>No se ha podido descargar {model} (unos {megabytes} MB) de Hugging Face. {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The download of {model} arrived damaged, and was thrown away. Please try again.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>La descarga de {model} llegó dañada y se ha descartado. Inténtalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The disk is too full for {model}, which needs {megabytes} MB more in {path}. What has come so far is kept.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El disco está demasiado lleno para {model}, que necesita {megabytes} MB más en {path}. Lo descargado hasta ahora se conserva.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The disk is too full to prepare the speech model for use. Make room in {path}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>El disco está demasiado lleno para preparar el modelo de voz. Libera espacio en {path}.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>{model} is still being downloaded, perhaps by another program. Nothing was deleted.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{model} aún se está descargando, quizá desde otro programa. No se ha eliminado nada.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Could not delete all of {model}: {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se ha podido eliminar del todo {model}: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>It does not know your language, so the small model would still write that.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No conoce tu idioma, así que lo seguiría escribiendo el modelo pequeño.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>This computer has little memory for it, and may become slow.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Este equipo tiene poca memoria para él, y puede volverse lento.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>It would leave little or no room on the disk.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Dejaría poco o ningún espacio en el disco.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>There is no model folder or file {path}.</source>
      <translation>No existe la carpeta ni el archivo de modelo {path}.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The speech model {model} is not on this computer. Fetch it in Voice Settings, or with: {command}</source>
      <translation>El modelo de voz {model} no está en este equipo. Descárgalo en Ajustes de voz, o con: {command}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>The speech model does not know the language “{language}”.</source>
      <translation>El modelo de voz no conoce el idioma «{language}».</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Cannot read the model: {path} does not hold a Whisper model ({cause}).</source>
      <translation>No se puede leer el modelo: {path} no contiene un modelo Whisper ({cause}).</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>Cannot prepare the model in {path} for use in {cache}: {cause}</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se puede preparar el modelo de {path} para usarlo en {cache}: {cause}</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>{path} is damaged, or is no model from `voicecontrol continuous train`.</source>
      <translation>{path} está dañado o no es un modelo de `voicecontrol continuous train`.</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>{purpose} needs the “{extra}” extra. In the project's folder, run: {command} (or: {other})</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>{purpose} necesita el extra «{extra}». En la carpeta del proyecto, ejecuta: {command} (o bien: {other})</translation>
    </message>
    <message>
      <location filename="../../translation/library_messages.py" />
      <source>This view</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Esta vista</translation>
    </message>
    <message>
      <location filename="../../translation/loading.py" />
      <source>English</source>
      <translation>Español</translation>
    </message>
    <message>
      <location filename="../../translation/loading.py" />
      <source>Who translated this</source>
      <translation>Traducido por un modelo de lenguaje, sin revisión humana</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Toolbar</source>
      <translation>Barra de herramientas</translation>
    </message>
    <message>
      <location filename="../../ui/badges.py" />
      <source>Numbered choices</source>
      <translation>Opciones numeradas</translation>
    </message>
    <message>
      <location filename="../../ui/banner.py" />
      <source>Dismiss</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../ui/banner.py" />
      <source>Dismiss this notice (Esc)</source>
      <translation>Cerrar este aviso (Esc)</translation>
    </message>
    <message>
      <location filename="../../ui/characters.py" />
      <source>Character Map</source>
      <translation>Mapa de caracteres</translation>
    </message>
    <message>
      <location filename="../../ui/characters.py" />
      <source>Insert</source>
      <translation>Insertar</translation>
    </message>
    <message>
      <location filename="../../ui/chooser.py" />
      <source>Type to search</source>
      <translation>Escribe para buscar</translation>
    </message>
    <message>
      <location filename="../../ui/chooser.py" />
      <source>Choose</source>
      <translation>Elegir</translation>
    </message>
    <message>
      <location filename="../../ui/clipboard.py" />
      <source>Wayland lets only the window in front copy or cut. Say Maximize, and try again.</source>
      <translation>Wayland solo deja copiar o cortar a la ventana que está delante. Di Maximizar e inténtalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/clipboard.py" />
      <source>Wayland keeps what another program copied until you press a key or click here. Do so, and try again.</source>
      <translation>Wayland conserva lo que copió otro programa hasta que pulses una tecla o hagas clic aquí. Hazlo e inténtalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>&amp;Previous</source>
      <translation>&amp;Anterior</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>&amp;Next</source>
      <translation>&amp;Siguiente</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/comparison.py" />
      <source>{n} differences</source>
      <extracomment>For one: {n} difference</extracomment>
      <translation>
        <numerusform>{n} diferencia</numerusform>
        <numerusform>{n} diferencias</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>The texts are the same.</source>
      <translation>Los textos son iguales.</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>{differences}. The view stops early, in difference {last}: it is limited to {limit} rows.</source>
      <translation>{differences}. La vista termina antes, en la diferencia {last}: está limitada a {limit} filas.</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>{differences}. The view stops early, after {last}: it is limited to {limit} rows.</source>
      <translation>{differences}. La vista termina antes, tras la {last}: está limitada a {limit} filas.</translation>
    </message>
    <message>
      <location filename="../../ui/comparison.py" />
      <source>⋯ the same ⋯</source>
      <translation>⋯ igual ⋯</translation>
    </message>
    <message>
      <location filename="../../ui/dialogs.py" />
      <source>OK</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../ui/dialogs.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../ui/dialogs.py" />
      <source>{name} ({least} to {most})</source>
      <translation>{name} (de {least} a {most})</translation>
    </message>
    <message>
      <location filename="../../ui/equation_dialog.py" />
      <source>For example: {latex}</source>
      <translation>Por ejemplo: {latex}</translation>
    </message>
    <message>
      <location filename="../../ui/file_chooser.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../ui/file_chooser.py" />
      <source>Name or path</source>
      <translation>Nombre o ruta</translation>
    </message>
    <message>
      <location filename="../../ui/file_chooser.py" />
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <location filename="../../ui/file_chooser.py" />
      <source>The folder above</source>
      <translation>La carpeta superior</translation>
    </message>
    <message>
      <location filename="../../ui/file_chooser.py" />
      <source>Use this name</source>
      <translation>Usar este nombre</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>A file of that name exists. Its content will be lost.</source>
      <translation>Ya existe un archivo con ese nombre. Su contenido se perderá.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Opening {name}…</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Abriendo {name}…</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>So will all that the editor leaves out on opening it: {losses}.</source>
      <translation>También se perderá todo lo que el editor omite al abrirlo: {losses}.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Replace {name}?</source>
      <translation>¿Reemplazar {name}?</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Set Encoding…</source>
      <translation>Elegir codificación…</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Reload {name}?</source>
      <translation>¿Recargar {name}?</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Your unsaved changes will be lost.</source>
      <translation>Tus cambios sin guardar se perderán.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Discard and Reload</source>
      <translation>Descartar y recargar</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{name} has been deleted or moved. Save it to keep the text that is open here.</source>
      <translation>{name} se ha eliminado o movido. Guárdalo para conservar el texto que está abierto aquí.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{name} has been changed by another program. Reload from Disk shows that version, and Compare the differences.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Otro programa ha cambiado {name}. Recargar del disco muestra esa versión, y Comparar, las diferencias.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Another program has changed the file since you opened it. Overwriting loses those changes.</source>
      <translation>Otro programa ha cambiado el archivo desde que lo abriste. Al sobrescribirlo se pierden esos cambios.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Save a Copy…</source>
      <translation>Guardar una copia…</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Overwrite</source>
      <translation>Sobrescribir</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{name} has changed on disk</source>
      <translation>{name} ha cambiado en el disco</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Save As</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{name} is open in another tab. Close that first, or choose another name.</source>
      <translation>{name} está abierto en otra pestaña. Ciérrala antes, o elige otro nombre.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Not saved: for such a file, use File ▸ Export ▸ Save as {kind}.</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>No se guardó: para un archivo así, usa Archivo ▸ Exportar ▸ Guardar como {kind}.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Not saved. {problem}</source>
      <translation>No se guardó. {problem}</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{problem} Nothing has been written. The editor can {mend}; Undo takes that back.</source>
      <translation>{problem} No se ha escrito nada. El editor puede {mend}; Deshacer lo revierte.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Mend {name}?</source>
      <translation>¿Reparar {name}?</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Mend and Save</source>
      <translation>Reparar y guardar</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Save as UTF-8?</source>
      <translation>¿Guardar como UTF-8?</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>{cause} Nothing has been written.</source>
      <translation>{cause} No se ha escrito nada.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Save as UTF-8</source>
      <translation>Guardar como UTF-8</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>If you discard your changes, they cannot be brought back.</source>
      <translation>Si descartas tus cambios, no se podrán recuperar.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Its file has been deleted or moved, so this may be the only copy.</source>
      <translation>Su archivo se ha eliminado o movido, así que esta puede ser la única copia.</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Save {name}?</source>
      <translation>¿Guardar {name}?</translation>
    </message>
    <message>
      <location filename="../../ui/files.py" />
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Find</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Replace with</source>
      <translation>Reemplazar por</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Matches</source>
      <translation>Coincidencias</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Aa</source>
      <comment>match case</comment>
      <translation>Aa</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Match case</source>
      <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Word</source>
      <translation>Palabra</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Whole words only</source>
      <translation>Solo palabras completas</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Regular expression</source>
      <translation>Expresión regular</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Find previous</source>
      <translation>Buscar anterior</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Find next</source>
      <translation>Buscar siguiente</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Close the find bar (Esc)</source>
      <translation>Cerrar la barra de búsqueda (Esc)</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Replace All</source>
      <translation>Reemplazar todo</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>Replace all</source>
      <translation>Reemplazar todo</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/find_bar.py" />
      <source>{n} matches</source>
      <extracomment>For one: {n} match</extracomment>
      <translation>
        <numerusform>{n} coincidencia</numerusform>
        <numerusform>{n} coincidencias</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>{matches} or more</source>
      <translation>{matches} o más</translation>
    </message>
    <message>
      <location filename="../../ui/find_bar.py" />
      <source>{place} of {matches}</source>
      <translation>{place} de {matches}</translation>
    </message>
    <message>
      <location filename="../../ui/live_text.py" />
      <source>Words being heard</source>
      <translatorcomment>Model-translated</translatorcomment>
      <translation>Palabras que se están oyendo</translation>
    </message>
    <message>
      <location filename="../../ui/manual.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../../ui/manual.py" />
      <source>Pages</source>
      <translation>Páginas</translation>
    </message>
    <message>
      <location filename="../../ui/manual.py" />
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <location filename="../../ui/markdown_view.py" />
      <source>Markdown preview</source>
      <translation>Vista previa de Markdown</translation>
    </message>
    <message>
      <location filename="../../ui/markdown_view.py" />
      <source>The preview is off for documents of over {limit} characters.</source>
      <translation>La vista previa se desactiva en documentos de más de {limit} caracteres.</translation>
    </message>
    <message>
      <location filename="../../ui/outline_list.py" />
      <source>Number {number}, level {level}</source>
      <translation>Número {number}, nivel {level}</translation>
    </message>
    <message>
      <location filename="../../ui/outline_list.py" />
      <source>Outline</source>
      <translation>Esquema</translation>
    </message>
    <message>
      <location filename="../../ui/outline_panel.py" />
      <source>Headings will be listed here.</source>
      <translation>Aquí aparecerán los títulos.</translation>
    </message>
    <message>
      <location filename="../../ui/outline_panel.py" />
      <source>Hide the outline</source>
      <translation>Ocultar el esquema</translation>
    </message>
    <message>
      <location filename="../../ui/plain_edit.py" />
      <source>Not pasted: it has a line longer than the limit of {limit} characters.</source>
      <translation>No se pegó: tiene una línea que supera el límite de {limit} caracteres.</translation>
    </message>
    <message>
      <location filename="../../ui/printing.py" />
      <source>No printer is installed. Add one in the system's settings, or use Save as PDF.</source>
      <translation>No hay ninguna impresora instalada. Añade una en los ajustes del sistema, o usa Guardar como PDF.</translation>
    </message>
    <message>
      <location filename="../../ui/printing.py" />
      <source>Print Preview</source>
      <translation>Vista previa de impresión</translation>
    </message>
    <message>
      <location filename="../../ui/printing.py" />
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../ui/rich_edit.py" />
      <source>Not pasted. {cause}</source>
      <translation>No se pegó. {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/snapping.py" />
      <source>Try Super+Right.</source>
      <translation>Prueba con Super+Derecha.</translation>
    </message>
    <message>
      <location filename="../../ui/snapping.py" />
      <source>Try Super+Left.</source>
      <translation>Prueba con Super+Izquierda.</translation>
    </message>
    <message>
      <location filename="../../ui/snapping.py" />
      <source>Wayland does not let a program place its own window. {keys}</source>
      <translation>Wayland no deja que un programa coloque su propia ventana. {keys}</translation>
    </message>
    <message>
      <location filename="../../ui/snapping.py" />
      <source>The window cannot be made as narrow as half of this screen.</source>
      <translation>La ventana no puede ser tan estrecha como la mitad de esta pantalla.</translation>
    </message>
    <message>
      <location filename="../../ui/snapping.py" />
      <source>The desktop places windows by itself, and did not allow the move. {keys}</source>
      <translation>El escritorio coloca las ventanas por sí mismo, y no permitió moverla. {keys}</translation>
    </message>
    <message>
      <location filename="../../ui/status_bar.py" />
      <source>Line {line}, column {column}</source>
      <translation>Línea {line}, columna {column}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/status_bar.py" />
      <source>{n} words</source>
      <extracomment>For one: {n} word</extracomment>
      <translation>
        <numerusform>{n} palabra</numerusform>
        <numerusform>{n} palabras</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/tab.py" />
      <source>Document text</source>
      <translation>Texto del documento</translation>
    </message>
    <message>
      <location filename="../../ui/tabs.py" />
      <source>Open documents</source>
      <translation>Documentos abiertos</translation>
    </message>
    <message>
      <location filename="../../ui/tabs.py" />
      <source>Close this document</source>
      <translation>Cerrar este documento</translation>
    </message>
    <message>
      <location filename="../../ui/theme.py" />
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <location filename="../../ui/theme.py" />
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <location filename="../../ui/theme.py" />
      <source>Dark</source>
      <translation>Oscuro</translation>
    </message>
    <message>
      <location filename="../../ui/waiting.py" />
      <source>Please Wait</source>
      <translation>Espera</translation>
    </message>
  </context>
</TS>
