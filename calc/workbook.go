package calc

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/editor"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

// WorkbookTemplate writes an Excel file of positions that runs as it is, with drop-downs and help.
func WorkbookTemplate() ([]byte, error) {
	return table.Template([]table.Sheet{
		templateSheet("Details", "ausklinkung",
			"position;art;titel;nutzungsklasse;holz.klasse;traeger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;auflager.l;"+
				"last.V_d;last.F_d;last.kled;einwirkung.kategorie;einwirkung.V_k;uebernahme.position;uebernahme.auflager",
			"X1;ausklinkung;Mit Bemessungslast;1;C24;160;300;220;50;;10.2;;mittel;;;;",
			"X2;ausklinkung;Mit Einwirkungen;1;C24;120;240;190;60;100;;;;staendig;2.4;;",
			"X2;;;;;;;;;;;;;A;2.9;;",
			"X3;ausklinkung;Mit den Lasten aus X5;1;C24;120;260;200;50;;;;;;;X5;A",
			"X4;auflager;Pfette auf Wand;2;GL24h;140;320;;;150;;48;kurz;;;;"),
		templateSheet("Träger", "traeger",
			"position;art;titel;nutzungsklasse;holz.klasse;traeger.b;traeger.h;system.l;system.e;system.l_kipp;schwingung.anforderung;schwingung.EI_quer;"+
				"einwirkung.kategorie;einwirkung.p_k;einwirkung.q_k;einwirkung.F_k;einwirkung.x",
			"X5;traeger;Deckenbalken;1;C24;120;260;4200;625;0;normal;0.26;staendig;1.8;;;",
			"X5;;;;;;;;;;;;A;2;;;"),
	}, allColumns())
}

func templateSheet(name, kindName, header string, rows ...string) table.Sheet {
	sheet := table.Sheet{Name: name}
	preferred := kinds.List[slices.Index(kinds.Names(), kindName)]
	for path := range strings.SplitSeq(header, ";") {
		sheet.Columns = append(sheet.Columns, columnOf(kinds.KeyAt(path, preferred)))
	}
	for _, row := range rows {
		sheet.Rows = append(sheet.Rows, strings.Split(row, ";"))
	}
	return sheet
}

func columnOf(k *input.Key) table.Column {
	c := table.Column{Key: k, Help: editor.Help(k)}
	if k.MayBeList {
		return c // A drop-down would refuse the list.
	}
	for _, choice := range k.Choices {
		c.Choices = append(c.Choices, choice.Value)
	}
	if k == timber.KeyClass {
		c.Choices = material.ClassNames()
	}
	return c
}

// allColumns lists each key of the kinds that verify something, with the kinds that have it.
func allColumns() (all []table.Column) {
	users := map[*input.Key][]string{}
	verifying := slices.DeleteFunc(slices.Clone(kinds.List), func(each kind.Kind) bool { return each.ReadStudy != nil })
	for _, each := range verifying {
		for _, k := range kinds.KeysOf(each) {
			users[k] = append(users[k], each.Name)
			if len(users[k]) == 1 {
				all = append(all, columnOf(k))
			}
		}
	}
	for i, c := range all {
		all[i].Kinds = strings.Join(users[c.Key], ", ")
		if len(users[c.Key]) == len(verifying) {
			all[i].Kinds = "alle"
		}
	}
	slices.SortStableFunc(all, func(a, b table.Column) int { return strings.Compare(a.Key.Table, b.Key.Table) })
	return all
}
