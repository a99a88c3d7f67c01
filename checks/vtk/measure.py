"""Opens every frame of a .pvd with VTK's reader, and prints as JSON what VTK finds in it."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow
from vtkmodules.vtkFiltersGeneral import vtkTableBasedClipDataSet
from vtkmodules.vtkFiltersParallel import vtkIntegrateAttributes
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


def arrays(data):
    return {data.GetArrayName(i): data.GetArray(i) for i in range(data.GetNumberOfArrays())}


def clip_to_domain(grid):
    grid.GetPointData().SetActiveScalars("levelSet")
    clip = vtkTableBasedClipDataSet()
    clip.SetInputData(grid)
    clip.SetValue(0)
    clip.InsideOutOn()
    clip.Update()
    return clip.GetOutput()


def measure(path):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    grid = reader.GetOutput()
    is_active_mesh = grid.GetPointData().HasArray("levelSet")

    integrator = vtkIntegrateAttributes()
    integrator.SetInputData(clip_to_domain(grid) if is_active_mesh else grid)
    integrator.Update()
    sizes = arrays(integrator.GetOutput().GetCellData())
    integrals = arrays(integrator.GetOutput().GetPointData())
    return {
        "timeValue": grid.GetFieldData().GetArray("TimeValue").GetValue(0),
        "volume": sizes["Volume" if "Volume" in sizes else "Area"].GetValue(0),
        "integrals": {name: array.GetValue(0) for name, array in integrals.items()},
        "cellRanges": {name: array.GetRange() for name, array in arrays(grid.GetCellData()).items()},
    }


def main(collection):
    # VTK reports a broken file by a message, and carries on.
    messages = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(messages)
    frames = [
        {"time": float(entry.get("timestep")), **measure(collection.parent / entry.get("file"))}
        for entry in ElementTree.parse(collection).iter("DataSet")
    ]
    if messages.GetOutput():
        sys.exit(messages.GetOutput())
    json.dump(frames, sys.stdout)


main(Path(sys.argv[1]))
