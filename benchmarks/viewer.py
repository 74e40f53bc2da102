"""A viewer without a browser: it speaks Streamlit's own protocol, so thirty fit on one machine."""

import http.client
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

_PATIENCE = 180
_FINISHED = ForwardMsg.FINISHED_SUCCESSFULLY


class Viewer:
    def __init__(self, link: str) -> None:
        self._link = urlsplit(link)
        self._socket = connect(
            f"ws://{self._link.netloc}/_stcore/stream", proxy=None, max_size=None
        )
        self._session = ""
        self._ids: dict[str, str] = {}
        """Of each field, menu and download, by its label."""
        self.metrics: list[str] = []
        self._run(self._request())

    def close(self) -> None:
        self._socket.close()

    def type(self, label: str, text: str) -> None:
        request = self._request()
        request.rerun_script.widget_states.widgets.add(id=self._ids[label], string_value=text)
        self._run(request)

    def download(self, label: str) -> bytes:
        request = self._request()
        request.rerun_script.widget_states.widgets.add(id=self._ids["Share"], bool_value=True)
        self._run(request)
        request = BackMsg()
        operation = request.backend_operation_request
        operation.request_id, operation.session_id = label, self._session
        operation.deferred_file.file_id = self._ids[label]
        self._socket.send(request.SerializeToString())
        while not (message := self._receive()).HasField("backend_operation_response"):
            pass
        answer = message.backend_operation_response
        if answer.error_msg:
            raise RuntimeError(answer.error_msg)
        connection = http.client.HTTPConnection(self._link.netloc, timeout=_PATIENCE)
        connection.request("GET", answer.deferred_file.url)
        with connection.getresponse() as response:
            return response.read()

    def _request(self) -> BackMsg:
        request = BackMsg()
        request.rerun_script.page_name = self._link.path.strip("/")
        request.rerun_script.query_string = self._link.query
        return request

    def _receive(self) -> ForwardMsg:
        message: ForwardMsg = ForwardMsg.FromString(self._socket.recv(_PATIENCE, decode=False))
        return message

    def _run(self, request: BackMsg) -> None:
        self._socket.send(request.SerializeToString())
        while True:
            message = self._receive()
            element, menu = message.delta.new_element, message.delta.add_block.popover
            if element.HasField("exception"):
                raise RuntimeError(element.exception.message)
            if message.HasField("new_session"):
                self._session, self.metrics = message.new_session.initialize.session_id, []
            elif element.HasField("metric"):
                self.metrics.append(element.metric.body)
            elif message.HasField("script_finished") and message.script_finished == _FINISHED:
                return
            self._ids[menu.label] = menu.id
            self._ids[element.text_input.label] = element.text_input.id
            self._ids[element.download_button.label] = element.download_button.deferred_file_id
