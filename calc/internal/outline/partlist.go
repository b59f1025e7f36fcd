package outline

import "holznachweis/calc/trace"

// reinforcementList is the wording of the carpenter's list at the end of a project.
var reinforcementList = trace.PartList{
	Title:   "Liste der Verstärkungen",
	Preface: "Maße in mm; die Anzahl gilt für ein Detail. Lage und Hinweise zur Ausführung stehen bei der Position.",
	Legend: "⟨a_1⟩: untereinander in Faserrichtung; ⟨a_2⟩: untereinander quer; ⟨a_3_c⟩: von der Ecke, vom Durchbruch, vom Anschluss oder vom " +
		"Trägerende; ⟨a_4_c⟩: zur Seitenfläche; ⟨v⟩: Versenkung. Der Index D steht für Druckschrauben.",
	Failure: "⟨*Nicht⟩ ⟨*ausführen:⟩ Der Nachweis ist nicht erfüllt.",
}
