"""Does in QGIS what a user would. Run offscreen, with an action, a GeoPackage and the action's arguments."""
import os
import sqlite3
import sys
import tempfile

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsDateTimeRange, QgsExpression,
                       QgsExpressionContextUtils, QgsExpressionContext, QgsGeometry, QgsMapRendererSequentialJob,
                       QgsMapSettings, QgsPointXY, QgsProject, QgsVectorFileWriter, QgsVectorLayer,
                       QgsVectorLayerTemporalContext)
from qgis.gui import QgsAttributeForm, QgsEditorWidgetWrapper, QgsGui
from qgis.PyQt.QtCore import QDateTime, QSize, Qt
from qgis.PyQt.QtGui import QColor


def load(file, name):
    layer = QgsVectorLayer(file + "|layername=" + name, name, "ogr")
    assert layer.isValid()
    # Outside the application, time is applied only by this second call.
    layer.loadDefaultStyle()
    QgsProject.instance().addMapLayer(layer)
    return layer


def context_of(layer, feature):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(feature)
    return context


def tips(file):
    for name in ("stations", "observations"):
        layer = load(file, name)
        for feature in layer.getFeatures():
            print(name, QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context_of(layer, feature)))


def sld(file):
    """Styles each layer with its SLD, and counts the points of each symbol."""
    for name, style in sqlite3.connect(file).execute("SELECT f_table_name, styleSLD FROM layer_styles").fetchall():
        layer = load(file, name)
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "style.sld")
            with open(path, "w", encoding="utf-8") as out:
                out.write(style)
            layer.setRenderer(None)
            message, loaded = layer.loadSldStyle(path)
        assert loaded, message
        print_symbols(name, layer)


def print_symbols(name, layer):
    for rule in layer.renderer().rootRule().children():
        if rule.symbol():
            print(name, "symbol", rule.label(), len(list(layer.getFeatures(rule.filterExpression()))))


def describe(file):
    for name in ("stations", "observations"):
        layer = load(file, name)
        print(name, "time", layer.temporalProperties().isActive(), "labels", layer.labelsEnabled())
        print_symbols(name, layer)
        for index, field in enumerate(layer.fields()):
            print(name, "field", field.name(), layer.editorWidgetSetup(index).type(), field.alias())
        for feature in layer.getFeatures() if name == "stations" else []:
            label = QgsExpression(layer.labeling().settings().fieldName).evaluate(context_of(layer, feature))
            print(name, "label", label.replace("\n", " / "))
        columns = [column.name for column in layer.attributeTableConfig().columns() if not column.hidden]
        print(name, "table", *columns)
    start = QDateTime.fromString("2026-03-20T13:00:00Z", Qt.ISODate)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    hour = layer.temporalProperties().createFilterString(context, QgsDateTimeRange(start, start.addSecs(3600), True, False))
    print("observations in an hour", len(list(layer.getFeatures(hour))))


def edit(file, name, column, text):
    """Types a text into the form of a layer's first feature, and saves."""
    layer = load(file, name)
    layer.startEditing()
    form = QgsAttributeForm(layer, next(layer.getFeatures()))
    for editor in form.findChildren(QgsEditorWidgetWrapper):
        if editor.field().name() == column:
            editor.widget().setText(text)
            editor.emitValueChanged()
    assert form.save()
    assert layer.commitChanges()


def move(file, name, latitude, longitude):
    layer = load(file, name)
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromPointXY(QgsPointXY(float(longitude), float(latitude))))
    assert layer.commitChanges()


class AsDisplayed(QgsVectorFileWriter.FieldValueConverter):
    """For a spreadsheet, the dialog by default exports what a column's editor shows."""

    def __init__(self, layer):
        super().__init__()
        self.layer = layer

    def fieldDefinition(self, field):
        return field

    def convert(self, index, value):
        setup = self.layer.editorWidgetSetup(index)
        if setup.type() in ("TextEdit", "Hidden"):
            return value
        formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
        return formatter.representValue(self.layer, index, setup.config(), None, value)


def export(file, driver, target):
    layer = load(file, "observations")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    options.fileEncoding = "UTF-8"
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    converter = AsDisplayed(layer)
    options.fieldValueConverter = converter
    result = QgsVectorFileWriter.writeAsVectorFormatV3(layer, target, QgsProject.instance().transformContext(), options)
    assert result[0] == QgsVectorFileWriter.NoError, result


def render(file, picture, start=None, minutes=60):
    """Draws the map, or the frame that begins at a time. Prints the labels that QGIS placed."""
    stations = load(file, "stations")
    settings = QgsMapSettings()
    settings.setLayers([stations, load(file, "observations")])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    settings.setOutputSize(QSize(900, 560))
    settings.setBackgroundColor(QColor("#dfeef6"))
    settings.setExtent(settings.layerExtentToOutputExtent(stations, stations.extent()).scaled(1.5))
    if start:
        begin = QDateTime.fromString(start, Qt.ISODate)
        settings.setIsTemporal(True)
        settings.setTemporalRange(QgsDateTimeRange(begin, begin.addSecs(60 * int(minutes)), True, False))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.renderedImage().save(picture)
    labels = job.takeLabelingResults()
    for label in labels.labelsWithinRect(settings.visibleExtent()):
        print(label.labelText.replace("\n", " / "))


application = QgsApplication([], True)
application.initQgis()
QgsGui.editorWidgetRegistry().initEditors()
actions = {action.__name__: action for action in (describe, tips, sld, edit, move, export, render)}
actions[sys.argv[1]](*sys.argv[2:])
QgsProject.instance().removeAllMapLayers()
application.exitQgis()
